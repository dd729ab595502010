using System.Collections.Concurrent;
using System.Numerics;
using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Analyses;

/// <summary>
/// The warning for a true thickness that is exactly a nominal size. Glass that is sold in that size is thinner, and weaker.
/// </summary>
internal static class ThicknessSlip
{
    private const double InchM = 0.0254;
    private const string Lead = "the true thickness is exactly a nominal size, and glass sold in that size is thinner";
    private const string BeforeSizes = " (";

    /// <summary>A sweep repeats a few thicknesses in many cases.</summary>
    private static readonly ConcurrentDictionary<(double ThicknessM, string Key), string> Notes = new();

    /// <summary>Null unless the case has such a thickness.</summary>
    public static string? NoteOn(Case values, StudyScope scope)
    {
        if (values[LiteKeys.Thickness] is not { } thickness || NominalThickness.Named(thickness) is not { } nominal)
        {
            return null;
        }

        return IsMetric(thickness, nominal) || IsWrittenInInches(thickness)
            ? Notes.GetOrAdd((thickness, scope.Label(LiteKeys.Nominal)), static slip => Word(slip.ThicknessM, slip.Key))
            : null;
    }

    public static bool Is(string note) => note.StartsWith(Lead, StringComparison.Ordinal);

    /// <summary>The notes of an analysis, with these warnings made into one that lists every size.</summary>
    public static List<Tally> Merge(IEnumerable<Tally> notes)
    {
        List<Tally> merged = [];
        foreach (Tally note in notes)
        {
            int first = Is(note.Text) ? merged.FindIndex(other => Is(other.Text)) : -1;
            if (first < 0)
            {
                merged.Add(note);
                continue;
            }

            string sizes = note.Text[(note.Text.IndexOf(BeforeSizes, StringComparison.Ordinal) + BeforeSizes.Length)..];
            Tally earlier = merged[first];
            merged[first] = earlier with { Text = $"{earlier.Text.TrimEnd(')')}, {sizes}", Cases = earlier.Cases + note.Cases };
        }

        return merged;
    }

    private static bool IsMetric(double thicknessM, NominalThickness nominal) => Math.Abs(thicknessM - nominal.NominalM) < 1e-9;

    /// <summary>Tells 0.188 in and 3/16 in from a measurement in millimetres that happens to lie near them.</summary>
    private static bool IsWrittenInInches(double thicknessM) =>
        Math.Abs((thicknessM / InchM) - Math.Round(thicknessM / InchM, 5)) < 1e-9;

    private static string Word(double thicknessM, string nominalKey)
    {
        NominalThickness nominal = NominalThickness.Named(thicknessM)!;
        string minimum = $"{nominal.MinimumM * 1000:0.00} mm";
        string sizes = IsMetric(thicknessM, nominal)
            ? $"{minimum} for {nominal.Millimetres} mm"
            : $"{nominal.MinimumM / InchM:0.000} in or {minimum} for {Fraction(nominal.ThirtySeconds!.Value)} in";
        return $"{Lead}: if you mean such glass, give {nominalKey}, which takes the minimum{BeforeSizes}{sizes})";
    }

    private static string Fraction(int thirtySeconds)
    {
        int common = (int)BigInteger.GreatestCommonDivisor(thirtySeconds, 32);
        return common == 32 ? $"{thirtySeconds / 32}" : $"{thirtySeconds / common}/{32 / common}";
    }
}
