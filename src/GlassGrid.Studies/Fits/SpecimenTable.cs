using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Fits;

/// <summary>A specimen, and the row of the table that gives it. A row with a count gives several.</summary>
internal readonly record struct TabledSpecimen(int Row, BreakageRecord Record);

/// <summary>Turns the rows of a specimen file into records, and reports each row that cannot be one.</summary>
internal sealed class SpecimenTable(SampleKind kind, UserTable table, string path, string shown, Section section)
{
    private const string Name = "specimen";
    private const string Time = "failure_time";
    private const string X = "origin_x";
    private const string Y = "origin_y";
    private const string Rcss = "rcss";
    private const string History = "history";
    private const string Equivalent = "equivalent_load";
    private const string Count = "count";
    private const string Exclude = "exclude";
    private const string Include = "include";
    private const string Survived = "survived";
    private const string Censored = "censored";
    private const string Broken = "broken";

    /// <summary>An origin may be recorded this far outside the plate, as where sizes were taken between the supports.</summary>
    private const double OverhangM = 0.026;

    /// <summary>What spreadsheets call the rows that sum up the specimens above them.</summary>
    private static readonly string[] Summaries =
    [
        "total", "totals", "sum", "mean", "average", "avg", "median",
        "std dev", "stdev", "standard deviation", "cov", "minimum", "maximum",
    ];

    private readonly StudyScope _scope = section.Scope;

    public static ColumnSpec[] Columns(SampleKind kind)
    {
        ColumnSpec[] origin =
        [
            Glossary.Quantity(X, Dimension.Length, Glossary.OriginX) with { PassesZero = true },
            Glossary.Quantity(Y, Dimension.Length, Glossary.OriginY) with { PassesZero = true },
        ];
        ColumnSpec load = Glossary.Quantity(
            kind.LoadColumn, kind.LoadDimension, kind is UniformKind ? Glossary.FailureStress : Glossary.FailureLoad);
        return
        [
            new(Name, CellKind.Text) { Words = Glossary.Specimen },
            Glossary.Quantity(Time, Dimension.Duration, Glossary.FailureTime) with { Timing = Timing.Measured },
            LiteKeys.Rcss.Column,
            Glossary.Quantity(Count, Dimension.Number, Glossary.Count),
            new(Exclude, CellKind.YesNo) { Words = Glossary.Exclude },
            new(Include, CellKind.YesNo) { Words = Glossary.Include },
            new(Survived, CellKind.YesNo) { Words = Glossary.Survived },
            new(Censored, CellKind.YesNo) { Words = Glossary.Censored },
            new(Broken, CellKind.YesNo) { Words = Glossary.Broken },
            new(History, CellKind.Text) { Words = Glossary.HistoryFile, GivesLoads = true },
            load with { Name = Equivalent, Words = Glossary.EquivalentLoad, GivesLoads = true },
            .. kind.Sizes.Select(key => key.Column),
            .. kind is PlateKind ? origin : [],
            load with { GivesLoads = true },
        ];
    }

    public List<TabledSpecimen> Read(Shaper shaper, Func<QuantityKey, double?> stated)
    {
        bool timed = table.Has(Time) || kind is UniformKind;
        if (!table.Has(History) && !table.Has(Equivalent) && !(table.Has(kind.LoadColumn) && timed))
        {
            string needed = kind is UniformKind ? kind.LoadColumn : $"{kind.LoadColumn} and {Time}";
            _scope.Problems.Add(shown, table.HeaderLine, $"a {kind.Name} sample needs {needed} with a unit in the header, "
                + $"or else {History} or {Equivalent}; "
                + $"other titles go in the study, as in columns = {{ {kind.LoadColumn} = \"its title\" }}");
            return [];
        }

        if (table.Has(X) != table.Has(Y))
        {
            _scope.Problems.Add(shown, table.HeaderLine, $"an origin needs both {X} and {Y}");
        }

        List<TabledSpecimen> specimens = [];
        HashSet<string> names = [];
        for (int row = 0; row < table.RowCount; row++)
        {
            int count = CountOf(row, specimens.Count);
            if (Record(row, shaper, key => table.Number(key.Name, row) ?? stated(key)) is not { } record)
            {
                continue;
            }

            for (int copy = 1; copy <= count; copy++)
            {
                string name = table.Text(Name, row) ?? $"{specimens.Count + 1}";
                name += count > 1 && table.Text(Name, row) is not null ? $" ({copy} of {count})" : "";
                specimens.Add(new(row, record with { Name = name }));
                if (!names.Add(name) && copy == 1)
                {
                    _scope.Problems.Warn($"{shown}: two specimens are named {Problem.Quote(name)}; both count");
                }
            }
        }

        if (table.RowCount > 3 && Enumerable.Range(0, table.RowCount).All(row => table.Number(Count, row) == row + 1))
        {
            _scope.Problems.Warn($"{shown}: {Count} runs 1, 2, 3 and on, which makes {specimens.Count} specimens; if it only "
                + $"numbers the rows, write columns = {{ {Name} = {Problem.Quote(table.Find(Count)!.Written)} }}");
        }

        return specimens;
    }

    /// <summary>How many specimens the row stands for, after so many in the rows above.</summary>
    private int CountOf(int row, int before)
    {
        double count = table.Number(Count, row) ?? 1;
        string? fault = Rules.Whole(1, Limits.CountedSpecimens).FaultOf(count);
        if (fault is null && count > 1 && before + count > Limits.CountedSpecimens)
        {
            fault = $"takes the sample past {Limits.CountedSpecimens:N0} specimens";
        }

        if (fault is not null)
        {
            _scope.Problems.Add(shown, table.Line(row), $"{Count} {fault}");
        }

        return fault is null ? (int)count : 1;
    }

    /// <summary>
    /// What the row says in the columns for one flag, and in the column of the opposite sense. An empty cell is no in the former.
    /// In the latter it could mean either.
    /// </summary>
    private bool Flag(int row, string[] columns, string opposite, Action<string> fault)
    {
        List<bool> answers = [.. columns.Select(column => table.Find(column)?.Answer(row)).OfType<bool>()];
        if (table.Find(opposite) is { } reversed)
        {
            if (reversed.Answer(row) is { } answer)
            {
                answers.Add(!answer);
            }
            else if (answers.Count == 0)
            {
                fault($"column {Problem.Quote(reversed.Written)} has no value; write yes or no");
            }
        }

        if (answers.Distinct().Count() > 1)
        {
            fault($"{string.Join(" and ", columns.Append(opposite).Where(table.Has))} contradict each other");
        }

        return answers.Contains(true);
    }

    private BreakageRecord? Record(int row, Shaper shaper, Func<QuantityKey, double?> size)
    {
        int before = _scope.Problems.Count;
        void Fault(string cause) => _scope.Problems.Add(shown, table.Line(row), cause);

        bool excluded = Flag(row, [Exclude], Include, Fault);
        bool survived = Flag(row, [Survived, Censored], Broken, excluded ? _ => { } : Fault);
        if (table.Text(Name, row) is { } name && !excluded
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

        foreach (QuantityKey key in kind.SizesIn(section).Where(key => size(key) is null))
        {
            Fault($"{key.Name} has no value, and the sample states none");
        }

        if (_scope.Problems.Count > before)
        {
            return null;
        }

        if (shaper(size, out string refusal) is not { } piece)
        {
            Fault(refusal);
            return null;
        }

        Specimen? loaded = ReadLoad(piece, row, excluded, Fault);
        Specimen specimen = (loaded ?? Specimen.WithoutLoad(piece)) with
        {
            RcssPa = table.Number(Rcss, row),
            Excluded = excluded,
            Survived = survived,
        };
        return WithOrigin(new("", specimen, Note: null), row, Fault);
    }

    /// <summary>Null if the row has no load, which is a fault unless it is excluded.</summary>
    private Specimen? ReadLoad(TestPiece piece, int row, bool excluded, Action<string> fault)
    {
        double? load = table.Number(kind.LoadColumn, row);
        double? time = table.Number(Time, row);
        string? history = table.Text(History, row);
        if (table.Number(Equivalent, row) is { } equivalent)
        {
            if (history is not null || (load is not null && time is not null))
            {
                _scope.Problems.Warn($"{shown}: where a row has {Equivalent}, that is used in place of its recorded load");
            }

            return Specimen.Equivalent(piece, equivalent);
        }

        if (history is not null)
        {
            return ReadHistory(history, fault) is { } recorded ? Specimen.Recorded(piece, recorded) : null;
        }

        if (load is { } peak && (time is not null || kind is UniformKind))
        {
            return time is { } seconds ? Specimen.Ramp(piece, peak, seconds) : Specimen.Equivalent(piece, peak);
        }

        if (!excluded)
        {
            fault($"{(load is null ? kind.LoadColumn : Time)} has no value; give one, "
                + $"or leave the specimen out with a column {Exclude} set to yes");
        }

        return null;
    }

    /// <summary>The path is relative to the study file like any other, or else to the specimen file.</summary>
    private LoadHistory? ReadHistory(string history, Action<string> fault)
    {
        string beside = Path.Combine(Path.GetDirectoryName(path.Replace('\\', '/')) ?? "", history);
        if ((_scope.Files.Read(history, Limits.DataFileBytes, out string cause)
            ?? _scope.Files.Read(beside, Limits.DataFileBytes, out _)) is { } file)
        {
            TableRequest request = HistoryFile.RequestFor(file, kind.LoadDimension, section.Tables);
            return HistoryFile.Read(file, request, _scope.Problems)?.History;
        }

        fault($"{History} {Problem.Quote(history)} {cause}");
        return null;
    }

    private BreakageRecord WithOrigin(BreakageRecord record, int row, Action<string> fault)
    {
        if (record.Specimen.Piece is not PlatePiece { Glazing: var plate }
            || (table.Number(X, row), table.Number(Y, row)) is not ({ } x, { } y))
        {
            return record;
        }

        double outside = Math.Max(Math.Max(-x, x - plate.LongM), Math.Max(-y, y - plate.ShortM));
        if (outside > OverhangM * (1 + 1e-9))
        {
            if (!record.Specimen.Excluded)
            {
                fault($"the origin lies {outside * 1000:F0} mm outside the plate; "
                    + $"{X} runs along the long side and {Y} along the short, from a corner");
            }

            return record;
        }

        var origin = new FractureOrigin(Math.Clamp(x, 0, plate.LongM), Math.Clamp(y, 0, plate.ShortM));
        return record with
        {
            Specimen = record.Specimen with { Origin = origin },
            Note = outside > 1e-9 ? "origin outside the plate, moved onto the edge" : null,
        };
    }
}
