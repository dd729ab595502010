using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>The glazings of <c>candidates</c>, which a case holds as one text.</summary>
internal static class CandidateList
{
    private static readonly string[] Separators = ["\n", ";", "|", " or "];

    /// <summary>By the weight of their glass. Those that weigh the same keep their order.</summary>
    public static string[] LightestFirst(string list) =>
        [.. Split(list).OrderBy(text => Math.Round(MakeUp.Parse(text).GlassThicknessM, 9))];

    public static string? FaultOf(string list)
    {
        string[] candidates = Split(list);
        foreach (string text in candidates)
        {
            if (!MakeUp.TryParse(text, out _, out string? fault))
            {
                return $"in {Problem.Quote(text)}, {Problem.Harmless(fault)}";
            }
        }

        return candidates.Length == 0 ? "names no glazing" : null;
    }

    public static string? HistoryFault(Case values) => values.Has(LiteKeys.History) && !values.Has(GlazingKeys.ShearModulus)
        && Split(values[CheckKeys.Candidates]!).Any(text => MakeUp.Parse(text).IsLaminated)
            ? "has a laminate, which needs shear_modulus under a history"
            : null;

    private static string[] Split(string list) =>
        list.Split(Separators, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
