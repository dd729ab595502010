using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input.UserTables;

/// <summary>
/// Splits text whose columns are parted by spaces. A title or a cell may hold single spaces, and a row that leaves cells empty
/// is read by where its values stand under the titles.
/// </summary>
internal sealed class AlignedText(string text, int headerLine, Stretch[] titles)
{
    private const int LongestHeader = 500;
    private const int RowsTriedAsGuide = 5;

    /// <summary>Whether one space parts each title from the next, as in a file whose columns are not lined up.</summary>
    private readonly bool _hasSingleSpaces = titles.Zip(titles.Skip(1)).All(pair => pair.Second.Start == pair.First.End + 1);

    /// <summary>The text as its likeliest line of titles splits it; null if no line names a known column.</summary>
    public static AlignedText? Find(string text, TableRequest request)
    {
        var lines = Lines(text).Where(line => line.Words.Length > 0).Take(TableHeader.SearchedRows).ToList();
        AlignedText? best = null;
        var toBeat = 0;
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            if (!MayHoldTitles(line))
            {
                continue;
            }

            var guided = lines.Skip(i + 1).Take(RowsTriedAsGuide).Select(below => TitlesOver(below, line));
            foreach (var split in guided.Prepend(line.Phrases).Append(line.Words).Where(split => split.Length > 1))
            {
                var row = line.Row(split);
                var score = new TableHeader(row, request.TitlesOf(row)).Score;
                if (score > toBeat)
                {
                    best = new AlignedText(text, line.Number, split);
                    toBeat = score;
                }
            }

            if (i + 1 < lines.Count && MayHoldTitles(lines[i + 1]) && TitlesOfBoth(line, lines[i + 1]) is { } stacked)
            {
                var candidate = new AlignedText(text, line.Number, stacked);
                var score = TableHeader.Find([candidate.Split(line), candidate.Split(lines[i + 1])], request)?.Score ?? 0;
                if (score > toBeat)
                {
                    best = candidate;
                    toBeat = score;
                }
            }
        }

        return best;
    }

    /// <summary>The rows that are not blank.</summary>
    public IEnumerable<SourceRow> Rows()
    {
        var followsGap = false;
        foreach (var line in Lines(text))
        {
            if (line.Words.Length > 0)
            {
                yield return Split(line) with { FollowsGap = followsGap };
            }

            followsGap = line.Words.Length == 0;
        }
    }

    private static IEnumerable<AlignedLine> Lines(string text)
    {
        using var reader = new StringReader(text);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            yield return new AlignedLine(number, line);
        }
    }

    private static bool MayHoldTitles(AlignedLine line) =>
        line.Words.Length <= LongestHeader && !line.Words.Any(word => line.Cell(word).LooksNumeric);

    /// <summary>The columns of a header on two lines; null unless each line lacks a title that the other has.</summary>
    private static Stretch[]? TitlesOfBoth(AlignedLine upper, AlignedLine lower)
    {
        var columns = new List<Stretch>();
        foreach (var phrase in upper.Phrases.Concat(lower.Phrases).OrderBy(phrase => phrase.Start))
        {
            if (columns.Count > 0 && columns[^1].Overlaps(phrase))
            {
                columns[^1] = columns[^1] with { End = Math.Max(columns[^1].End, phrase.End) };
            }
            else
            {
                columns.Add(phrase);
            }
        }

        return columns.Count > Math.Max(upper.Phrases.Length, lower.Phrases.Length) ? [.. columns] : null;
    }

    /// <summary>Where one space parts some titles, a row that is flush with them on the left or the right shows which.</summary>
    private static Stretch[] TitlesOver(AlignedLine row, AlignedLine header)
    {
        var cells = row.Phrases;
        var words = header.Words;
        if (cells.Length > words.Length)
        {
            return [];
        }

        var firsts = Array.ConvertAll(cells, cell => Array.FindIndex(words, word => word.Start == cell.Start));
        var lasts = Array.ConvertAll(cells, cell => Array.FindIndex(words, word => word.End == cell.End));
        if (firsts[0] == 0 && !firsts.Contains(-1))
        {
            lasts = [.. firsts.Skip(1).Select(next => next - 1), words.Length - 1];
        }
        else if (lasts[^1] == words.Length - 1 && !lasts.Contains(-1))
        {
            firsts = [0, .. lasts.SkipLast(1).Select(before => before + 1)];
        }
        else
        {
            return [];
        }

        return [.. firsts.Zip(lasts, (first, last) => new Stretch(words[first].Start, words[last].End))];
    }

    private SourceRow Split(AlignedLine line)
    {
        if (line.Number == headerLine)
        {
            return line.Row(UnderTitles(line.Phrases) ?? titles);
        }

        if (CellsOf(line) is { } cells)
        {
            return line.Row(cells);
        }

        var loose = line.Row(line.Phrases);
        return line.Number < headerLine || line.Hash.Length > 0 || loose.IsRule
            ? loose
            : new SourceRow(line.Number, [], $"the row does not line up with the header's {titles.Length} columns; "
                + "put each value under its title with two spaces between cells, and write - for no value");
    }

    private Stretch[]? CellsOf(AlignedLine line)
    {
        var placed = UnderTitles(line.Phrases);
        if (line.Phrases.Length == titles.Length)
        {
            // As many cells as titles, but two under one title and none under another, may be a value and its unit.
            var isShifted = placed is not null && placed.Contains(default)
                && line.Phrases.Skip(1).Any(cell => IsUnit(line, cell));
            return isShifted ? placed : line.Phrases;
        }

        if (line.Phrases.Length == 1 && line.Words.Length == titles.Length && _hasSingleSpaces)
        {
            return line.Words;
        }

        if (placed is not null && !placed.Any(cell => HoldsTwoNumbers(line, cell)))
        {
            return placed;
        }

        var placedWords = UnderTitles(line.Words);
        if (placedWords is not null && placedWords.Zip(titles, IsFlush).All(isFlush => isFlush)
            && !placedWords.Any(cell => HoldsTwoNumbers(line, cell)))
        {
            return placedWords;
        }

        // A row that is lined up, with two numbers under one title, may as well be 1 200 beside an empty cell.
        var isLinedUp = placed is not null && line.Phrases.Length > 1 && placed.Contains(default);
        return line.Words.Length == titles.Length && !isLinedUp ? line.Words : null;
    }

    private static bool IsFlush(Stretch cell, Stretch title) =>
        cell == default || cell.Start == title.Start || cell.End == title.End;

    private static bool IsUnit(AlignedLine line, Stretch cell) => Unit.Find(line.Cell(cell).Span) is not null;

    private static bool HoldsTwoNumbers(AlignedLine line, Stretch cell) =>
        line.Words.Count(word => word.Overlaps(cell) && line.Cell(word).LooksNumeric) > 1;

    /// <summary>What stands under each title; null if some piece stands under two of them, or under none.</summary>
    private Stretch[]? UnderTitles(Stretch[] pieces)
    {
        var cells = new Stretch[titles.Length];
        foreach (var piece in pieces)
        {
            var column = Array.FindIndex(titles, piece.Overlaps);
            if (column < 0 || Array.FindLastIndex(titles, piece.Overlaps) != column)
            {
                return null;
            }

            cells[column] = cells[column] == default ? piece : cells[column] with { End = piece.End };
        }

        return cells;
    }
}
