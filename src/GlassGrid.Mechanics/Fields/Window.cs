namespace GlassGrid.Mechanics.Fields;

/// <summary>A stretch of one side with eight even points on it, both ends included, that closes in on a peak.</summary>
/// <param name="From">Its lower end in ξ.</param>
/// <param name="To">Its upper end.</param>
/// <param name="Start">Where the modelled part of the side starts. It ends at 1.</param>
internal readonly record struct Window(double From, double To, double Start)
{
    private const int Last = PlateField.Rows - 1;

    public Lanes Points => Vector512.CreateSequence(From, Step);

    private double Step => (To - From) / Last;

    /// <summary>Whether a point is on the window's rim, with more of the side beyond it.</summary>
    public bool IsOpenAt(int index) => (index == 0 && From > Start) || (index == Last && To < 1);

    /// <summary>Whether a point is on an edge or a mirror line.</summary>
    public bool IsEndAt(int index) => (index == 0 && From <= Start) || (index == Last && To >= 1);

    public Window CentredOn(int index, bool keepSize)
    {
        double centre = From + (index * Step);
        double reach = keepSize ? (To - From) / 2 : Step;
        return new(Math.Max(Start, centre - reach), Math.Min(1, centre + reach), Start);
    }
}
