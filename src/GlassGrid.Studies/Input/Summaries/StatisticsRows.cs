using GlassGrid.Studies.Input.Titles;
using GlassGrid.Studies.Input.UserTables;

namespace GlassGrid.Studies.Input.Summaries;

/// <summary>
/// Keeps means, deviations and other rows of statistics from counting as data. A row is left out, with a warning, only if it
/// both stands apart from the data and is a statistic of them by its values or its formulas. One sign without the other is a
/// problem for the user to settle. A row that is named as the data are is never left out.
/// </summary>
internal sealed class StatisticsRows
{
    // How small the chance of a coincidence must be, from the most conspicuous kind of row to the least.
    private const double ChanceForLabelled = 1e-3;
    private const double ChanceAtEnd = 5e-4;
    private const double ChanceForCertainty = 2e-6;

    private const string Remedy =
        "remove the row or put # before it; if it is data, name it as the other rows are named, or move it among them";

    private readonly TableHeader _header;
    private readonly List<SourceRow> _rows;
    private readonly Lazy<RowLabels> _labels;
    private readonly RowLabel[] _kinds;
    private readonly RowBlocks _blocks;
    private readonly StatisticMatch?[] _matches;
    private readonly Action<int, string> _report;
    private readonly Action<string> _warn;
    private readonly Dictionary<int, Finding> _findings = [];
    private readonly LineList _leftOut = new();
    private readonly List<string> _namesLeftOut = [];

    /// <summary>Judges a sample from the top of a table. Unless that is all of it, only formulas can give a row away.</summary>
    public StatisticsRows(
        TableHeader header, IEnumerable<SourceRow> sample, bool isWhole, Action<int, string> report, Action<string> warn)
    {
        _header = header;
        _report = report;
        _warn = warn;
        _rows = isWhole ? [.. sample] : [];
        _labels = new Lazy<RowLabels>(() => new RowLabels(header, [.. sample]));
        _kinds = [.. _rows.Select(row => Labels.Of(row))];
        _blocks = new RowBlocks(_rows, _kinds);
        _matches = StatisticsSearch.Run(header, _rows, [.. _rows.Select(StandsOut)]);
        for (var i = 0; i < _rows.Count; i++)
        {
            if (Judge(i) is { } finding)
            {
                _findings.Add(_rows[i].Line, finding);
            }
        }

        JudgeNeighbours();
    }

    private enum Verdict
    {
        LeaveOut,
        Refuse,
        ReadAndWarn,
    }

    /// <summary>Made on demand, as a long table without formulas never needs them.</summary>
    private RowLabels Labels => _labels.Value;

    /// <summary>Whether the row is to be read.</summary>
    public bool Accept(SourceRow row)
    {
        var finding = _findings.GetValueOrDefault(row.Line) ?? JudgeFormulas(row);
        switch (finding?.Verdict)
        {
            case Verdict.LeaveOut:
                _leftOut.Add(row.Line);
                _namesLeftOut.Add(finding.Cause);
                return false;
            case Verdict.Refuse:
                _report(row.Line, $"{finding.Cause}; {Remedy}");
                return false;
            case Verdict.ReadAndWarn:
                _warn($"line {row.Line} counts as data, though {finding.Cause}");
                return true;
            default:
                return true;
        }
    }

    public void Finish()
    {
        if (_leftOut.Count > 0)
        {
            _warn($"left out {_leftOut} as statistics of the other rows: {string.Join(", ", _namesLeftOut.Distinct())}");
        }
    }

    private bool StandsOut(SourceRow row, int index) => _kinds[index] == RowLabel.OutOfSeries
        || (_kinds[index] == RowLabel.Uninformative && (SumsUp(row) || Labels.NamesStatistic(row)));

    private bool SumsUp(SourceRow row)
    {
        foreach (var index in _header.Quantities)
        {
            if ((row[index].Marks & CellMarks.SumsUpColumn) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private Finding? JudgeFormulas(SourceRow row)
    {
        if (!SumsUp(row))
        {
            return null;
        }

        const string Cause = "a formula in it sums up other rows";
        var allSumUp = _header.Quantities.All(i => row[i].HasNoValue || row[i].Marks.HasFlag(CellMarks.SumsUpColumn));
        return Labels.Of(row) switch
        {
            RowLabel.InSeries when allSumUp => new Finding(Verdict.Refuse, "the row's formulas sum up other rows"),
            RowLabel.InSeries => new Finding(Verdict.ReadAndWarn, Cause),
            RowLabel.Uninformative when !allSumUp => new Finding(Verdict.Refuse, $"the row may be no data, as {Cause}"),
            _ => new Finding(Verdict.LeaveOut, "formulas over their columns"),
        };
    }

    private Finding? Judge(int index)
    {
        if (JudgeFormulas(_rows[index]) is { } finding)
        {
            return finding;
        }

        return (_kinds[index], _matches[index]) switch
        {
            (RowLabel.InSeries, { IsWhole: true, IsLikeData: false, Chance: < ChanceForCertainty } match) => Refusal(match),
            (RowLabel.InSeries, { IsWhole: true, Chance: < ChanceForCertainty } match) =>
                new Finding(Verdict.ReadAndWarn, $"its values are the {match.Name} of other rows"),
            (RowLabel.OutOfSeries, _) => JudgeOutOfSeries(index),
            (RowLabel.Uninformative, { } match) => JudgeByValues(index, match),
            _ => null,
        };
    }

    private Finding? JudgeOutOfSeries(int index)
    {
        var row = _rows[index];
        var isNamed = Labels.NamesStatistic(row);
        var isNumbered = Labels.HasSerialNumber(row);
        var chanceToLeaveOut = isNumbered ? ChanceForCertainty : ChanceForLabelled;
        switch (_matches[index])
        {
            case { IsWhole: true } match when isNamed || match.Chance < chanceToLeaveOut:
                return new Finding(Verdict.LeaveOut, match.Name);
            case { IsUniform: true } match when _blocks.IsAtEnd(index) && !isNumbered:
                return Refusal(match);
            case { } match when match.Chance < SuspectChanceOf(index):
                return Refusal(match);
        }

        if (_header.Numbers(row) == 0)
        {
            return null;
        }

        var name = Labels.Name(row);
        if (isNamed)
        {
            return new Finding(Verdict.Refuse, $"{Problem.Quote(name)} looks like a summary and would count as data");
        }

        var oddity = name.Length == 0 ? "it has no name" : $"its name, {Problem.Quote(name)}, is unlike the others";
        if (!isNumbered && (_blocks.IsInShortBlock(index) || (_blocks.IsAtEnd(index) && HasMoreDecimals(row))))
        {
            return new Finding(Verdict.Refuse, $"the row may be a summary, as it stands apart from the data and {oddity}");
        }

        return !isNumbered && _blocks.IsAtEnd(index) ? new Finding(Verdict.ReadAndWarn, oddity) : null;
    }

    private bool HasMoreDecimals(SourceRow row)
    {
        var data = _rows.Where((_, i) => _kinds[i] != RowLabel.OutOfSeries);
        return _header.Quantities.Any(i => Step(row[i]) < data.Min(other => Step(other[i])));

        static double? Step(SourceCell cell) => ShownNumber.Read(cell, '.')?.Step;
    }

    private Finding? JudgeByValues(int index, StatisticMatch match)
    {
        var isNamed = Labels.NamesStatistic(_rows[index]);
        var isApart = isNamed || _blocks.IsInShortBlock(index);
        if (match.IsWhole && isApart && match.Chance < ChanceForCertainty)
        {
            return new Finding(Verdict.LeaveOut, match.Name);
        }

        if (isNamed)
        {
            return match.IsWhole ? Refusal(match) : null;
        }

        // Two neighbours that agree with different statistics are hardly both a coincidence.
        var partners = _blocks.Neighbours(index).Select(i => _matches[i])
            .Where(other => other is { IsWhole: true, Chance: < StatisticsSearch.SuspectChance })
            .Where(other => other!.Statistic != match.Statistic);
        var chance = partners.Aggregate(match.Chance, (product, other) => product * other!.Chance);
        var isSuspect = match.IsWhole
            ? match.Chance < StatisticsSearch.SuspectChance && chance < SuspectChanceOf(index)
            : match.Chance < ChanceForCertainty && (isApart || match.IsFiner);
        return isSuspect ? Refusal(match) : JudgeTie(index, match);
    }

    /// <summary>Chosen values often tie with the least or the greatest in every column. Those of specimens seldom do.</summary>
    private Finding? JudgeTie(int index, StatisticMatch match)
    {
        if (!_header.HeadsSpecimens || match is not { IsUniform: true, Columns: > 1 })
        {
            return null;
        }

        var isLast = index == _rows.Count - 1;
        if (_blocks.IsInShortBlock(index) || (isLast && match is { RepeatsNeighbour: false, Statistic: not Statistic.Mean }))
        {
            return Refusal(match);
        }

        return isLast ? new Finding(Verdict.ReadAndWarn, $"its values are the {match.Name} of other rows") : null;
    }

    private static Finding Refusal(StatisticMatch match) =>
        new(Verdict.Refuse, $"the row looks like a summary: its values are the {match.Name} of other rows");

    private double SuspectChanceOf(int index)
    {
        var isLabelled = _kinds[index] == RowLabel.OutOfSeries && !Labels.HasSerialNumber(_rows[index]);
        var isApart = _blocks.IsInShortBlock(index);
        if (isLabelled || _matches[index]!.IsFiner || (isApart && _header.HeadsSpecimens))
        {
            return StatisticsSearch.SuspectChance;
        }

        // Cases are often grouped by blank rows, so a gap says little of them.
        return isApart || index == 0 || index == _rows.Count - 1 ? ChanceAtEnd : ChanceForCertainty;
    }

    /// <summary>A fractile or a mean less two deviations matches nothing, but stands with the rows that do.</summary>
    private void JudgeNeighbours()
    {
        var pending = new Queue<int>(Enumerable.Range(0, _rows.Count).Where(IsStatistic));
        while (pending.TryDequeue(out var index))
        {
            var open = _blocks.Neighbours(index).Where(next => VerdictOf(next) != Verdict.LeaveOut);
            foreach (var next in open.Where(MayJoinStatistics))
            {
                var finding = JudgeBeside(next, VerdictOf(index) == Verdict.LeaveOut);
                if (finding.Verdict != VerdictOf(next))
                {
                    _findings[_rows[next].Line] = finding;
                    pending.Enqueue(next);
                }
            }
        }
    }

    private Finding JudgeBeside(int index, bool neighbourIsCertain)
    {
        var row = _rows[index];
        if (neighbourIsCertain && _header.Quantities.All(i => !row[i].LooksNumeric))
        {
            return new Finding(Verdict.LeaveOut, "a caption");
        }

        var isLabelled = _kinds[index] == RowLabel.OutOfSeries && Labels.Name(row).Length > 0;
        return neighbourIsCertain && _matches[index] is { IsWhole: true } match && (isLabelled || match.IsFiner)
            ? new Finding(Verdict.LeaveOut, match.Name)
            : new Finding(Verdict.Refuse, "the row stands among rows of statistics, and would count as data");
    }

    private bool MayJoinStatistics(int index) => _kinds[index] switch
    {
        RowLabel.InSeries => false,
        RowLabel.OutOfSeries => !_header.Known.Any(i => IsOtherValue(_rows[index], i)),
        _ => Labels.NamesStatistic(_rows[index]) || _blocks.IsInShortBlock(index) || IsLeftOver(index),
    };

    /// <summary>Whether the cell is a flag or a file's name, which no row of statistics has.</summary>
    private bool IsOtherValue(SourceRow row, int column) => _header.Titles[column]!.Spec.Kind != CellKind.Quantity
        && !row[column].HasNoValue && !row[column].LooksNumeric && !row[column].Span.SequenceEqual(Labels.Name(row));

    /// <summary>Whether the row follows statistics, with too few rows after it to be another series.</summary>
    private bool IsLeftOver(int index) => index > 0 && IsStatistic(index - 1) && _rows.Count - index < StatisticMatch.FewestRows;

    private bool IsStatistic(int index) => VerdictOf(index) is Verdict.LeaveOut or Verdict.Refuse;

    private Verdict? VerdictOf(int index) => _findings.GetValueOrDefault(_rows[index].Line)?.Verdict;

    /// <param name="Verdict">What becomes of the row.</param>
    /// <param name="Cause">The words for its message; for a row that is left out, the name of its statistic.</param>
    private sealed record Finding(Verdict Verdict, string Cause);
}
