using System.Text.RegularExpressions;
using GlassGrid.Strength;
using GlassGrid.Strength.Standard;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>What a schedule calls a glass type: a heat treatment, or a construction that only a make-up can describe.</summary>
internal static partial class GlassKinds
{
    private const string Annealed =
        "AN", Strengthened = "HS", Tempered = "FT", Laminated = "laminated", Insulating = "insulating";

    private static readonly (string Kind, ColumnWords Words)[] Vocabulary =
    [
        (Annealed, new("an ann |clear+annealed|float+|float|glass annealed_an an_annealed")),
        (Strengthened, new("hs tvg |clear+heat_strengthened+|glass|hs hs_heat_strengthened semi_tempered")),
        (Tempered, new("ft esg temp |clear+|fully|full|thermally+tempered|toughened+|glass|safety_glass|ft ft_fully_tempered")),
        (Laminated, new("lam|lami|laminate|laminated+|glass|safety_glass vsg lg")),
        (Insulating, new("ig igu dgu tgu insulating|insulated|sealed+|glass+|unit double|triple+|glazed|glazing+|unit")),
    ];

    /// <summary>The program's word for a type; any other text as it is.</summary>
    public static string Spell(string text) => KindOf(text) ?? text;

    /// <summary>Null for a text that names no type.</summary>
    public static string? KindOf(string text)
    {
        string letters = ColumnWords.Letters(text);
        return Array.Find(Vocabulary, entry => entry.Words.Names(letters)).Kind;
    }

    public static bool IsConstruction(string? kind) => kind is Laminated or Insulating;

    /// <summary>Whether a remark speaks of a laminate or a sealed unit.</summary>
    public static bool MentionsLayers(string remark) => LayerWord().IsMatch(remark);

    public static string? FaultOf(string text) => KindOf(text) is not null
        ? null
        : $"{Problem.Quote(text)} is no known glass type; write annealed (AN), heat-strengthened (HS) or tempered (FT), "
            + "and give the layers of any other glass as glazing";

    /// <summary>What is wrong with a case's type beside its glass, in words that follow the key's name; or null.</summary>
    public static string? Contradiction(Case values)
    {
        string kind = values[CheckKeys.GlassType]!;
        string? text = values[GlazingKeys.Glazing];
        if (text is not null && !Fits(kind, MakeUp.Parse(text)))
        {
            return $"is {kind}, but the glazing {Problem.Quote(text)} is not; mend one of them";
        }

        if (IsConstruction(kind))
        {
            string example = kind == Laminated ? "4 mm + 0.76 mm pvb + 4 mm" : "6 mm + 12 mm gap + 6 mm";
            return values.Has(CheckKeys.Thickness) || values.Has(LiteKeys.Nominal)
                ? $"is {kind}, which a thickness alone does not describe; in its place give glazing, such as \"{example}\""
                : null;
        }

        return values[LiteKeys.Rcss] is { } rcssPa && GlassTypes.Of(rcssPa) != GlassTypes.Of(RcssPaOf(kind))
            ? $"is {kind}, but the rcss is not that of such glass; mend one of them"
            : null;
    }

    /// <summary>Whether a make-up can be of this type. One that names no treatment can have any.</summary>
    public static bool Fits(string kind, MakeUp makeUp) => kind switch
    {
        Laminated => makeUp.IsLaminated,
        Insulating => makeUp.IsSealed,
        _ => !makeUp.HasOwnRcss || makeUp.Plies.Any(ply => GlassTypes.Of(ply.RcssPa ?? 0) == GlassTypes.Of(RcssPaOf(kind))),
    };

    /// <summary>A make-up with a treatment written into every ply, unless it names its own.</summary>
    public static string Treated(string text, string kind)
    {
        var makeUp = MakeUp.Parse(text);
        return makeUp.HasOwnRcss || IsConstruction(kind)
            ? text
            : string.Join(" + ", makeUp.Layers.Select(layer => layer is Ply ? $"{layer} {kind}" : $"{layer}"));
    }

    private static double RcssPaOf(string treatment) => treatment switch
    {
        Strengthened => Ply.HeatStrengthenedRcssPa,
        Tempered => Ply.FullyTemperedRcssPa,
        _ => 0,
    };

    [GeneratedRegex(
        @"\b(laminated?|pvb|vsg|[idt]gu|insulat(ing|ed) (glass|unit)|(double|triple)[- ]glaz(ed|ing))\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex LayerWord();
}
