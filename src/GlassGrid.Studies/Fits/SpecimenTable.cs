using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>Turns the rows of a specimen file into records, and reports each row that cannot be one.</summary>
internal sealed class SpecimenTable(SampleKind kind, UserTable table, string path, string shown, StudyScope scope)
{
    private const string Specimen = "specimen", Time = "failure_time", X = "origin_x", Y = "origin_y", Rcss = "rcss";
    private const string Exclude = "exclude", Survived = "survived", History = "history", Equivalent = "equivalent_load";

    /// <summary>An origin may be recorded this far outside the plate, as where sizes were taken between the supports.</summary>
    private const double OverhangM = 0.026;

    /// <summary>What spreadsheets call the rows that sum up the specimens above them.</summary>
    private static readonly string[] Summaries =
    [
        "total", "totals", "sum", "mean", "average", "avg", "median",
        "std dev", "stdev", "standard deviation", "cov", "minimum", "maximum",
    ];

    public static ColumnSpec[] Columns(SampleKind kind) =>
    [
        new(Specimen, CellKind.Text), new(kind.LoadColumn, CellKind.Quantity, kind.LoadDimension),
        new(Time, CellKind.Quantity, Dimension.Duration), new(Rcss, CellKind.Quantity, Dimension.Pressure),
        new(Exclude, CellKind.YesNo), new(Survived, CellKind.YesNo), new(History, CellKind.Text),
        new(Equivalent, CellKind.Quantity, kind.LoadDimension), .. kind.Sizes.Select(key => key.Column),
        .. kind is PlateKind
            ? [new(X, CellKind.Quantity, Dimension.Length), new(Y, CellKind.Quantity, Dimension.Length)]
            : (ColumnSpec[])[],
    ];

    public List<BreakageRecord> Read(Shaper shaper, Func<QuantityKey, double?> stated)
    {
        bool timed = table.Has(Time) || kind is UniformKind;
        if (!table.Has(History) && !table.Has(Equivalent) && !(table.Has(kind.LoadColumn) && timed))
        {
            string needed = kind is UniformKind ? kind.LoadColumn : $"{kind.LoadColumn} and {Time}";
            scope.Problems.Add(shown, table.HeaderLine, $"a {kind.Name} sample needs {needed} with a unit in the header, "
                + $"or else {History} or {Equivalent}");
            return [];
        }

        if (table.Has(X) != table.Has(Y))
        {
            scope.Problems.Add(shown, table.HeaderLine, $"an origin needs both {X} and {Y}");
        }

        List<BreakageRecord> records = [];
        HashSet<string> names = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            if (Record(row, shaper, key => table.Number(key.Name, row) ?? stated(key)) is { } record)
            {
                records.Add(record);
                if (!names.Add(record.Name))
                {
                    scope.Problems.Warn($"{shown}: two specimens are named {Problem.Quote(record.Name)}; both count");
                }
            }
        }

        return records;
    }

    private BreakageRecord? Record(int row, Shaper shaper, Func<QuantityKey, double?> size)
    {
        int before = scope.Problems.Count;
        void Fault(string cause) => scope.Problems.Add(shown, table.Line(row), cause);

        if (table.Text(Specimen, row) is { } name && !table.Flag(Exclude, row)
            && Summaries.Contains(name.TrimEnd(':', '.'), StringComparer.OrdinalIgnoreCase))
        {
            Fault($"{Problem.Quote(name)} looks like a summary and would count as a specimen; remove the row, or rename it");
            return null;
        }

        foreach (string column in (string[])[kind.LoadColumn, Time, Equivalent, Rcss, .. kind.Sizes.Select(key => key.Name)])
        {
            if (table.Number(column, row) is { } value
                && (column == Rcss ? Rules.NotNegative : Rules.Positive).FaultOf(value) is { } fault)
            {
                Fault($"{column} {fault}");
            }
        }

        foreach (QuantityKey key in kind.Sizes.Where(key => size(key) is null))
        {
            Fault($"{key.Name} has no value, and the sample states none");
        }

        if (scope.Problems.Count > before)
        {
            return null;
        }

        if (shaper(size, out string refusal) is not { } piece)
        {
            Fault(refusal);
            return null;
        }

        var record = new BreakageRecord(table.Text(Specimen, row) ?? $"{row + 1}", piece)
        {
            ThicknessM = kind.Sizes.Contains(SampleKind.Thickness) ? size(SampleKind.Thickness) : null,
            RcssPa = table.Number(Rcss, row),
            Excluded = table.Flag(Exclude, row),
            Survived = table.Flag(Survived, row),
        };
        return WithOrigin(WithLoad(record, row, Fault), row, Fault);
    }

    private BreakageRecord WithLoad(BreakageRecord record, int row, Action<string> fault)
    {
        (double? load, double? time, string? history) =
            (table.Number(kind.LoadColumn, row), table.Number(Time, row), table.Text(History, row));
        if (table.Number(Equivalent, row) is { } equivalent)
        {
            if (history is not null || (load is not null && time is not null))
            {
                scope.Problems.Warn($"{shown}: where a row has {Equivalent}, that is used in place of its recorded load");
            }

            return record with { EquivalentLoad = equivalent };
        }

        if (history is not null)
        {
            return record with { History = ReadHistory(history, fault) };
        }

        if (load is { } peak && (time is not null || kind is UniformKind))
        {
            return time is { } seconds
                ? record with { History = LoadHistory.Ramp(peak, seconds), IsRamp = true }
                : record with { EquivalentLoad = peak };
        }

        if (!record.Excluded)
        {
            fault($"{(load is null ? kind.LoadColumn : Time)} has no value; give one, "
                + $"or leave the specimen out with a column {Exclude} set to yes");
        }

        return record;
    }

    /// <summary>The path is relative to the study file like any other, or else to the specimen file.</summary>
    private LoadHistory? ReadHistory(string history, Action<string> fault)
    {
        string beside = Path.Combine(Path.GetDirectoryName(path.Replace('\\', '/')) ?? "", history);
        if ((scope.Files.Read(history, Limits.DataFileBytes, out string cause)
            ?? scope.Files.Read(beside, Limits.DataFileBytes, out _)) is { } file)
        {
            return HistoryFile.Read(file, kind.LoadDimension, scope.Problems)?.History;
        }

        fault($"{History} {Problem.Quote(history)} {cause}");
        return null;
    }

    private BreakageRecord WithOrigin(BreakageRecord record, int row, Action<string> fault)
    {
        if (record.Piece is not PlatePiece { Lite: var lite }
            || (table.Number(X, row), table.Number(Y, row)) is not ({ } x, { } y))
        {
            return record;
        }

        double outside = Math.Max(Math.Max(-x, x - lite.LongM), Math.Max(-y, y - lite.ShortM));
        if (outside > OverhangM * (1 + 1e-9))
        {
            if (!record.Excluded)
            {
                fault($"the origin lies {outside * 1000:F0} mm outside the plate; "
                    + $"{X} runs along the long side and {Y} along the short, from a corner");
            }

            return record;
        }

        return record with
        {
            Origin = new(Math.Clamp(x / lite.LongM, 0, 1), Math.Clamp(y / lite.ShortM, 0, 1)),
            Note = outside > 1e-9 ? "origin outside the plate, moved onto the edge" : null,
        };
    }
}
