using GlassGrid.Strength;

namespace GlassGrid.Studies.Rows;

/// <summary>A parameter set that the study used.</summary>
[Table("parameters")]
internal sealed record ParameterRow : Row
{
    public string Parameters { get; set; } = "";

    public double M { get; set; }

    /// <summary>ln k in metres and newtons; k itself leaves the range of a double at large m.</summary>
    public double LnKSi { get; set; }

    public double? KMmN { get; set; }

    public double? KInLbf { get; set; }

    public double DurationS { get; set; }

    public double RcssPa { get; set; }

    public string Source { get; set; } = "";

    /// <summary>"surface" or "line", which sets the units of k.</summary>
    public string Flaws { get; set; } = "surface";

    /// <summary>Only under the pseudo three-parameter model.</summary>
    public double? FittedOnRcssPa { get; set; }

    /// <summary>Null where the set takes the material's.</summary>
    public double? FatigueExponent { get; set; }

    public static string NameOf(FlawKind flaws) => flaws == FlawKind.Line ? "line" : "surface";

    public static FlawKind KindOf(string? flaws) => flaws == NameOf(FlawKind.Line) ? FlawKind.Line : FlawKind.Surface;

    public static ParameterRow Of(ParameterSet set) => new()
    {
        Parameters = set.Name,
        M = set.Flaws.M,
        LnKSi = set.Flaws.LnK,
        KMmN = K(set.Flaws, FlawUnits.MillimetreNewton),
        KInLbf = K(set.Flaws, FlawUnits.InchPound),
        DurationS = set.Flaws.DurationS,
        RcssPa = set.Flaws.RcssPa,
        Source = set.Source,
        FatigueExponent = set.Flaws.FatigueExponent,
        Flaws = NameOf(set.Flaws.Kind),
        FittedOnRcssPa = set.Flaws.FittedOnRcssPa > 0 ? set.Flaws.FittedOnRcssPa : null,
    };

    /// <summary>Null where a double cannot hold it.</summary>
    public static double? K(FlawParameters flaws, FlawUnits units) =>
        Math.Exp(flaws.LnKIn(units)) is var k && double.IsNormal(k) ? k : null;

    public override void Place(string analysis, long casesBefore)
    {
    }
}
