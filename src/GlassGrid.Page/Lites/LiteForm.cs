using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Studies;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Page.Lites;

internal sealed record Choice(string Value, string Label);

/// <summary>A key of <c>plate</c>. It has no choices if any text may be typed.</summary>
internal sealed record FormKey(string Name, string Title, string Help, string? Default, IReadOnlyList<Choice> Choices);

/// <summary>What the fields of the view are made from. It follows the declared keys, so a new key gets its field.</summary>
/// <param name="Keys">In the command's order.</param>
/// <param name="Units">For each system, the symbols of the fields that change with it.</param>
internal sealed record LiteForm(IReadOnlyList<FormKey> Keys, Dictionary<string, Dictionary<string, string>> Units)
{
    public static LiteForm Describe() => new(
        [.. CaseForm.Plate.Keys.Select(
            key => new FormKey(key.Name, key.Title, key.Help, (key as TextKey)?.Default, ChoicesOf(key)))],
        new[] { ShownUnits.Si, ShownUnits.Us }.ToDictionary(
            system => system.Name, system => system.Fields.ToDictionary(each => each.Key.Name, each => each.Unit.Symbol)));

    private static Choice[] ChoicesOf(Key key) => key switch
    {
        _ when key == LiteKeys.Nominal => [.. NominalThickness.All.Select(ChoiceOf)],
        _ when key == LiteKeys.Supports => [.. EdgeLayout.All.Select(layout => new Choice(layout.Name, layout.Description))],
        TextKey { Meaning: TextMeaning.ParameterSet } named =>
            [.. PublishedSets.All.Where(set => set.Flaws.Kind == named.Flaws).Select(set => new Choice(set.Name, set.Name))],
        TextKey text => [.. text.Choices.Select(word => new Choice(word, word))],
        _ => [],
    };

    private static Choice ChoiceOf(NominalThickness nominal)
    {
        string metric = $"{nominal.Millimetres} mm";
        if (nominal.ThirtySeconds is not { } parts)
        {
            return new(metric, metric);
        }

        int common = 1 << int.TrailingZeroCount(parts);
        string inches = parts == 32 ? "1" : $"{parts / common}/{32 / common}";
        return new(metric, $"{metric} ({inches} in)");
    }
}
