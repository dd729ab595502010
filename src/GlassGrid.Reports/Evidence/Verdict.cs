using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Fits;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Evidence;

/// <summary>
/// What the tests say of the reference, in one sentence. It claims a direction only where confidence bounds bear that out.
/// </summary>
internal sealed class Verdict(TestedGlass glass, Doubts doubts, string boundsName)
{
    private string Reference =>
        Names.Quote(glass.First.Reference)
        + (glass.Samples.Exists(row => row is { RcssPa: > 0, ReferenceRcssPa: 0 }) ? ", without RCSS or type factor," : "");

    /// <summary>The answer itself, such as "“e1300” overstates the strength of the glass that was tested".</summary>
    public string Claim => (glass.Lead, glass.OnePerSample) switch
    {
        ({ Typical: var row }, _) => ClaimOn(row.Ratio!.Value, row.RatioLow, row.RatioHigh),
        (_, [var only]) => ClaimOn(only.Ratio, only.Row.OwnRatioLow, only.Row.OwnRatioHigh),
        (_, []) => $"No fit that a test accepts measures {Reference} against the glass that was tested",
        (_, var several) => ClaimOn(several),
    };

    /// <summary>The rest of the sentence, after a colon.</summary>
    public string Grounds
    {
        get
        {
            var count = BreakageCount.BelowReference(glass.Lead?.Samples ?? glass.Samples);
            string plates = Digits.Count(count.Plates, "plate");
            string counted = $"{Digits.Count(count.Observed)} of the {plates} broke below";
            string expected = $"where {count.ExpectedText} should have";
            var quoted = glass.Lead is null ? glass.OnePerSample.Where(fit => fit.IsDoubtful).Select(fit => fit.Name) : [];
            string doubt = doubts.Clause(quoted.Append(glass.First.Reference));
            return Strength() switch
            {
                null => $"{counted} its design load, {expected}{doubt}.",
                var strength when count.SaysLittle => $"{strength}{doubt}, from tests of {plates}.",
                var strength => $"{strength}{doubt}, and {counted} the design load, {expected}.",
            };
        }
    }

    private string ClaimOn(double ratio, double? low, double? high)
    {
        const string Subject = "the strength of the glass that was tested";
        string leaning = ratio < 1 ? "overstates" : "understates";
        return (low, high) switch
        {
            (_, < 1) => $"{Reference} overstates {Subject}",
            ( > 1, _) => $"{Reference} understates {Subject}",
            (null, null) => $"Judged without confidence bounds, {Reference} {leaning} {Subject}",
            _ => $"The fit does not settle whether {Reference} overstates {Subject}",
        };
    }

    private string ClaimOn(List<LoneFit> samples)
    {
        string Share(int some) => $"{Digits.Count(some)} of the {Digits.Count(samples.Count)} samples";
        if (samples.TrueForAll(fit => (fit.Row.OwnRatioLow ?? fit.Row.OwnRatioHigh) is null))
        {
            int below = samples.Count(fit => fit.Ratio < 1);
            return $"Judged without confidence bounds, {Reference} overstates the strength of {Share(below)}";
        }

        int weaker = samples.Count(fit => fit.Row.OwnRatioHigh < 1);
        int stronger = samples.Count(fit => fit.Row.OwnRatioLow > 1);
        string opening = $"By their {boundsName.ToLowerInvariant()}, {Reference}";
        return (weaker, stronger) switch
        {
            (0, 0) => $"The fits do not settle whether {Reference} overstates the strength of any sample",
            (_, 0) => $"{opening} overstates the strength of {Share(weaker)}",
            (0, _) => $"{opening} understates the strength of {Share(stronger)}",
            _ => $"{opening} overstates the strength of {Share(weaker)}, and understates that of {Digits.Count(stronger)}",
        };
    }

    private string? Strength() => (glass.Lead, glass.OnePerSample) switch
    {
        ({ } lead, _) => $"at a typical tested size, the {lead.Kind} of {Digits.Count(lead.Samples.Count, "sample")} resists "
            + Times(lead.Typical),
        (_, [var only]) => $"at its tested size, {Names.Quote(only.Name)} resists "
            + Times(only.Ratio, only.Row.OwnRatioLow, only.Row.OwnRatioHigh),
        (_, []) => null,
        (_, var several) => $"at their tested sizes they resist {RatioWording.Brief(several.Min(fit => fit.Ratio))} to "
            + $"{RatioWording.Brief(several.Max(fit => fit.Ratio))} times the design load",
    };

    private string Times(ComparisonSampleRow row) => Times(row.Ratio!.Value, row.RatioLow, row.RatioHigh);

    private string Times(double ratio, double? low, double? high)
    {
        string bounds = Bounds.Of(low, high, RatioWording.Brief) is { } span ? $" ({boundsName.ToLowerInvariant()} {span})" : "";
        return $"{RatioWording.Brief(ratio)} times the design load{bounds}";
    }
}
