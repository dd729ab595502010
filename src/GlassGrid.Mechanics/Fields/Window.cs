namespace GlassGrid.Mechanics.Fields;

/// <summary>A stretch of one side with eight even points on it, both ends included, that closes in on a peak.</summary>
/// <param name="From">Its lower end in ξ.</param>
/// <param name="To">Its upper end.</param>
/// <param name="Start">Where the part of the side that is searched starts.</param>
/// <param name="End">Where it ends.</param>
internal readonly record struct Window(double From, double To, double Start, double End)
{
    private const int Last = PlateField.Rows - 1;

    public Lanes Points => Vector512.CreateSequence(From, Step);

    private double Step => (To - From) / Last;

    /// <summary>Whether a point is on the window's rim, with more of the side beyond it.</summary>
    public bool IsOpenAt(int index) => (index == 0 && From > Start) || (index == Last && To < End);

    /// <summary>Whether a point is at an end of the part that is searched.</summary>
    public bool IsEndAt(int index) => (index == 0 && From <= Start) || (index == Last && To >= End);

    public Window CentredOn(int index, bool keepSize)
    {
        double centre = From + (index * Step);
        double reach = keepSize ? (To - From) / 2 : Step;
        return new(Math.Max(Start, centre - reach), Math.Min(End, centre + reach), Start, End);
    }
}
