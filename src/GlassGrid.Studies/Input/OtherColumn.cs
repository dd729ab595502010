namespace GlassGrid.Studies.Input;

/// <summary>A column of a schedule that is not read, but kept as text. An empty cell is null.</summary>
internal sealed record OtherColumn(string Title, IReadOnlyList<string?> Texts);
