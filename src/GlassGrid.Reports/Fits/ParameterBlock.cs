using System.Globalization;
using System.Text;
using GlassGrid.Reports.Text;
using GlassGrid.Strength;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Fits;

/// <summary>A fitted set as the <c>[parameters.NAME]</c> table of a study file.</summary>
internal static class ParameterBlock
{
    public static FlawParameters Flaws(FitRow fit) => fit is { M: { } m, LnKSi: { } lnK }
        ? new(m, lnK, fit.DurationS, ParameterRow.KindOf(fit.Flaws))
        : throw new InvalidDataException($"The fit '{fit.Fit}' has the status ok, but no m or no k.");

    /// <summary>The units that k is given in where there is room for only one.</summary>
    public static (FlawUnits Units, string Name) System(UnitSystem units) =>
        units == UnitSystem.Us ? (FlawUnits.InchPound, "in-lbf") : (FlawUnits.MillimetreNewton, "mm-N");

    public static string Of(FitResult result, UnitSystem units)
    {
        FitRow fit = result.Fit;
        var (system, name) = System(units);
        var flaws = Flaws(fit);
        double? k = ParameterRow.K(flaws, system);
        var stress = Measure.Stress.In(units)[0];
        string Stress(double pascals) => $"\"{Number(stress.From(pascals))} {stress.Symbol}\"";
        string?[] lines =
        [
            $"[parameters.{Key(fit.Fit)}]",
            flaws.Kind == FlawKind.Line ? $"flaws = \"{fit.Flaws}\"" : null,
            $"m = {Number(flaws.M)}",
            k is null ? $"ln_k = {Number(flaws.LnKIn(system))}" : $"k = {Number(k.Value)}",
            $"k_units = \"{name}\"",
            $"duration = \"{Number(fit.DurationS)} s\"",

            // A pseudo fit has no RCSS of its own, but its set stands for the tested glass, which had one.
            $"rcss = {Stress(fit.FittedOnRcssPa ?? fit.RcssPa ?? 0)}",
            FitWording.IsExact(fit) && result.FatigueExponentOfSet is { } n ? $"fatigue_exponent = {Number(n)}" : null,
            fit.FittedOnRcssPa is { } tested ? $"fitted_on_rcss = {Stress(tested)}" : null,
        ];
        return string.Join('\n', lines.OfType<string>());
    }

    /// <summary>A relative error in m returns in a load about ln σ times as large, so ten digits hold loads to 1e-8.</summary>
    private static string Number(double value) => value.ToString("g10", CultureInfo.InvariantCulture);

    /// <summary>
    /// Bare if TOML allows. Otherwise quoted, with an escape for whatever might not survive being shown and copied.
    /// </summary>
    private static string Key(string name) =>
        name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-')
            ? name
            : $"\"{string.Concat(name.EnumerateRunes().Select(Escaped))}\"";

    private static string Escaped(Rune rune) => rune.Value switch
    {
        '"' or '\\' => $"\\{rune}",
        _ when rune.Value is >= ' ' and <= '~' || Rune.IsLetterOrDigit(rune) => rune.ToString(),
        _ => rune.IsBmp ? $"\\u{rune.Value:X4}" : $"\\U{rune.Value:X8}",
    };
}
