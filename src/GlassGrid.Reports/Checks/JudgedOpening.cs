using GlassGrid.Studies.Checks;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Checks;

/// <summary>What became of a case or an opening, from the least urgent to the most.</summary>
internal enum Outcome
{
    Pass,
    NoResult,
    Fail,
}

/// <summary>One line of a schedule, with a case for each parameter set or other value that the check lists.</summary>
internal sealed class JudgedOpening(IReadOnlyList<CheckRow> cases)
{
    public IReadOnlyList<CheckRow> Cases => cases;

    /// <summary>The case that speaks for the opening, which passes only if all of them do.</summary>
    public CheckRow Worst { get; } = cases.MaxBy(row => (row.Outcome, row.Demand, row.Utilisation))!;

    public string Mark => Worst.Mark;

    public Outcome Outcome => Worst.Outcome;
}

/// <summary>What the report and the workbook read off a check's row.</summary>
internal static class CheckReadings
{
    public static string Word(this Outcome outcome) => outcome switch
    {
        Outcome.Pass => CheckRow.Pass,
        Outcome.NoResult => "no result",
        Outcome.Fail => CheckRow.Fail,
    };

    extension(CheckRow row)
    {
        public Outcome Outcome => row.Verdict switch
        {
            CheckRow.Pass => Outcome.Pass,
            CheckRow.Fail => Outcome.Fail,
            _ => Outcome.NoResult,
        };

        public double? DeflectionShare => row.DeflectionM / row.DeflectionLimitM;

        /// <summary>The greater of the utilisation and the deflection over its limit. Infinite if no wind is resisted.</summary>
        public double? Demand =>
            row.Governs == CheckRow.ByClimate ? double.PositiveInfinity : Greater(row.Utilisation, row.DeflectionShare);

        public double? GreaterLoadPa => Greater(row.PressurePa, row.SuctionPa);

        public bool PassesWhatStandardFails => Row.NotesIn(row.Note).Contains(CheckRemarks.StandardFails);

        /// <summary>Null where the check has no candidates.</summary>
        public string? LightestOrNone =>
            row.Lightest ?? (Row.NotesIn(row.Note).Contains(CheckRemarks.NoCandidatePasses) ? "none passes" : null);
    }

    private static double? Greater(double? first, double? second) => first is null || second > first ? second : first;
}
