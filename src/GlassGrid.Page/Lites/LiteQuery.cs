using GlassGrid.Studies;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

/// <summary>The keys of one lite, as they were typed. Immutable.</summary>
/// <param name="Texts">By the names of their keys.</param>
/// <param name="Root">Where the files that they name must lie.</param>
internal sealed record LiteQuery(IReadOnlyDictionary<string, string> Texts, ResultsRoot? Root)
{
    public string? this[Key key] => Texts.GetValueOrDefault(key.Name);

    public LiteQuery With(Key key, string text) =>
        this with { Texts = new Dictionary<string, string>(Texts) { [key.Name] = text } };

    public LiteQuery Without(params string[] names) =>
        this with { Texts = Texts.Where(text => !names.Contains(text.Key)).ToDictionary() };

    /// <summary>Reads them as <c>glassgrid plate</c> reads its flags. Null if they have a mistake.</summary>
    public FlagCase? Read(Problems problems, CancellationToken cancellation) =>
        FlagCase.Read(CaseForm.Plate, Texts, new StudyFiles(Locate, showsPlaces: false), problems, cancellation);

    /// <summary>The refusal is the same whether or not there is such a file.</summary>
    private string Locate(string path) => Root?.Resolve(path)
        ?? throw new UnauthorizedAccessException("the server reads only files within its --results, by their paths from there");
}

/// <summary>What the view asks for: a lite, and how to show it.</summary>
/// <param name="Lite">The keys that <c>plate</c> takes.</param>
/// <param name="Units">Of the numbers in the answer.</param>
/// <param name="Overlay">The name of a second parameter set.</param>
internal sealed record ViewRequest(LiteQuery Lite, ShownUnits Units, string? Overlay)
{
    public const string UnitsKey = "units";
    public const string OverlayKey = "overlay";

    /// <summary>The same lite with the second set, if there is one.</summary>
    public LiteQuery? Overlaid => Overlay is null ? null : Lite.With(LiteKeys.Parameters, Overlay);

    public static ViewRequest Of(LiteQuery query) => new(
        query.Without(UnitsKey, OverlayKey),
        query.Texts.GetValueOrDefault(UnitsKey) == ShownUnits.Us.Name ? ShownUnits.Us : ShownUnits.Si,
        query.Texts.GetValueOrDefault(OverlayKey));
}
