namespace GlassGrid.Benchmarks.Calculix;

/// <summary>A plate as CalculiX takes it.</summary>
internal interface IModel
{
    string Deck();

    /// <summary>The logarithm of the risk from the printed results, less the independent solver's.</summary>
    double Error(IReadOnlyList<string> printed);

    /// <summary>Whether the printed results are accurate enough in all else that the race asks for.</summary>
    bool IsOtherwiseGood(IReadOnlyList<string> printed) => true;
}
