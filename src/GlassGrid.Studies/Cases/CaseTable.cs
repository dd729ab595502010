using GlassGrid.Strength;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.UserTables;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Cases;

/// <summary>
/// Reads a table of cases. Some keys have names, such as "Glazing" and "Direction", that tables also use for mere descriptions.
/// A column that cannot be meant as its key is ignored with a warning, like any other unknown one.
/// </summary>
internal static class CaseTable
{
    private static readonly Key[] Doubtful = [.. GlazingKeys.All, LiteKeys.Fixity, SimplifiedMethods.Key];

    public static TableAxis? Read(Section section, InputFile file, Key[] keys)
    {
        UserTable? ReadAs(IEnumerable<ColumnSpec> columns, Problems problems) => UserTable.Read(
            file.Shown, file.Bytes, section.Tables.RequestFor(TableOptions.CasesTable, file, [.. columns]), problems);

        var trial = new Problems();
        UserTable? table = ReadAs(keys.Select(key => Doubtful.Contains(key) ? AsText(key) : key.Column), trial);
        if (table is not null && !Doubtful.Any(key => table.Has(key.Name)))
        {
            trial.Warnings.ToList().ForEach(section.Scope.Problems.Warn);
            return new(file.Shown, table, keys, section);
        }

        Key[] meant = table is null ? keys : Array.FindAll(keys, key => !IsDescription(key, table, section));
        return ReadAs(meant.Select(key => key.Column), section.Scope.Problems) is { } whole
            ? new(file.Shown, whole, meant, section)
            : null;
    }

    private static ColumnSpec AsText(Key key) => key.Column with { Kind = CellKind.Text };

    private static bool IsDescription(Key key, UserTable table, Section section)
    {
        UserColumn? column = table.Find(key.Name);
        if (!Doubtful.Contains(key) || column?.Title.Basis == TitleBasis.Assigned || section.Has(key))
        {
            return false;
        }

        string[] cells = [.. Enumerable.Range(0, table.RowCount).Select(row => column?.Text(row)).OfType<string>().Distinct()];
        if (key == GlazingKeys.Glazing)
        {
            return column is not null && DescribesGlass(cells, table, section);
        }

        if (key == LiteKeys.Fixity)
        {
            return column is not null && !cells.Any(IsFixity);
        }

        bool hasMakeUps = section.Has(GlazingKeys.Glazing)
            || (table.Has(GlazingKeys.Glazing.Name) && !IsDescription(GlazingKeys.Glazing, table, section));
        if (key is not TextKey { Choices: [_, ..] choices })
        {
            // These keys do nothing to a single ply.
            return !hasMakeUps && !section.Tables.Assigns(key.Name);
        }

        bool IsChoice(string cell) => choices.Contains(cell, StringComparer.OrdinalIgnoreCase);
        bool isKey = key == GlazingKeys.Direction && !hasMakeUps ? cells.All(IsChoice) : cells.Any(IsChoice);
        return column is not null && !isKey;
    }

    private static bool IsFixity(string cell) =>
        Quantity.TryParse(cell.Replace(',', '.'), Dimension.Number, out double value, out _) && value is >= 0 and <= 1;

    /// <summary>
    /// Whether the cases are whole without the column, and it has no make-up that would add to them. A single ply beside a
    /// thickness in the same row adds nothing.
    /// </summary>
    private static bool DescribesGlass(string[] cells, UserTable table, Section section)
    {
        bool InEveryRow(params Key[] keys) =>
            Enumerable.Range(0, table.RowCount).All(row => keys.Any(key => table.Number(key.Name, row) is not null));
        bool IsGiven(params Key[] keys) => keys.Any(key => section.Has(key) || table.Has(key.Name));

        MakeUp[] makeUps =
            [.. cells.Select(cell => MakeUp.TryParse(cell, out MakeUp? makeUp, out _) ? makeUp : null).OfType<MakeUp>()];
        if (makeUps.Length == 0)
        {
            bool solvesThickness = IsGiven(LiteKeys.Load, LiteKeys.History) && IsGiven(LiteKeys.Probability);
            return solvesThickness || IsGiven(LiteKeys.Thickness, LiteKeys.Nominal);
        }

        return Array.TrueForAll(makeUps, makeUp => makeUp.IsMonolithic) && InEveryRow(LiteKeys.Thickness, LiteKeys.Nominal);
    }
}
