using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Fits;

namespace GlassGrid.Studies.Comparisons;

/// <summary>A plate that a fit counted, with the constant load that does the damage of its test in the fit's duration.</summary>
internal sealed record TestedPlate(Glazing Glazing, double EquivalentLoadPa, double RcssPa, bool Survived)
{
    public static List<TestedPlate> Of(Sample sample, FitRows fit) =>
    [
        .. from pair in sample.Records.Zip(fit.Specimens.Where(row => row.Sample == sample.Name))
           let piece = pair.First.Specimen.Piece as PlatePiece
           let row = pair.Second
           where piece is not null && !row.Excluded && row.EquivalentLoadPa is not null
           let rcssPa = (row.RcssPa ?? 0) + (fit.Fit.FittedOnRcssPa ?? 0)
           select new TestedPlate(piece.Glazing, row.EquivalentLoadPa!.Value, rcssPa, row.Survived),
    ];
}

/// <summary>How many plates broke below their design load under some set, and how many should have if that set is true.</summary>
internal readonly record struct EarlyBreakages(long Observed, double Expected)
{
    /// <summary>A survivor whose test stopped short of the design load had only the chance of the load that it bore.</summary>
    public static EarlyBreakages Among(
        IEnumerable<TestedPlate> plates, double designProbability, Func<TestedPlate, Exposure> exposureOf, FailureModel model)
    {
        long observed = 0;
        double expected = 0;
        foreach (TestedPlate plate in plates)
        {
            // A load beyond the model's range is above any design load within it.
            double reached = model.Adopt(plate.Glazing).Respond(plate.EquivalentLoadPa)?.Probability(exposureOf(plate)) ?? 1;
            if (!plate.Survived && reached < designProbability)
            {
                observed++;
            }

            expected += plate.Survived ? Math.Min(reached, designProbability) : designProbability;
        }

        return new(observed, expected);
    }
}
