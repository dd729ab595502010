using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace GlassGrid.Studies.Input.Toml;

/// <summary>
/// Reads TOML into a tree that keeps lines and written order. Tomlyn parses one statement at a time, so that a mistake
/// gives one message and spoils nothing after it.
/// </summary>
internal sealed class TomlFile
{
    private const int DeepestNesting = 16;

    private readonly string _file;
    private readonly Problems _problems;
    private readonly TomlTableBuilder _root;
    private TomlTableBuilder _section;
    private int _line = 1;
    private bool _trustworthy = true;

    private TomlFile(string file, Problems problems)
    {
        _file = file;
        _problems = problems;
        _root = new TomlTableBuilder(1, Report);
        _section = _root;
    }

    /// <summary>
    /// The file's tree, with a <see cref="BrokenNode"/> for each value that has a problem. It is null where a mistake
    /// leaves in doubt which keys there are, or which section they belong to.
    /// </summary>
    public static TableNode? Parse(string file, string text, Problems problems)
    {
        var reader = new TomlFile(file, problems);
        var before = problems.Count;
        var rest = text.AsSpan().TrimStart('\uFEFF');
        while (!rest.IsEmpty)
        {
            if (problems.Count - before > Problems.Limit)
            {
                return null;
            }

            var length = reader.ReadStatement(rest);
            reader._line += rest[..length].Count('\n');
            rest = rest[length..];
        }

        return reader._trustworthy ? reader._root.Build() : null;
    }

    private void Report(int at, string cause) => _problems.Add(_file, at, cause);

    private int ReadStatement(ReadOnlySpan<char> rest)
    {
        var statement = TomlStatement.Measure(rest);
        var text = rest[..statement.Length];
        if (statement.Unclosed is "[" or "{")
        {
            var slip = TomlSlip.Explain(TomlStatement.FirstLine(text), startsStatement: true);
            Report(_line, slip ?? NeverClosed(statement.Unclosed));
            text = text[..TomlStatement.NextStart(text)];
            Salvage(text);
        }
        else if (statement.Unclosed is { } tripleQuote)
        {
            Report(_line, NeverClosed(tripleQuote));
            Salvage(text);
        }
        else if (statement.Depth > DeepestNesting)
        {
            Report(_line, $"brackets are nested more than {DeepestNesting} deep");
            Salvage(text);
        }
        else if (text.TrimStart(" \t\r\n") is not ([] or ['#', ..]))
        {
            var document = ParseAlone(text);
            if (document is not { HasErrors: false })
            {
                ReportSyntax(text.ToString(), document?.Diagnostics.Min(diagnostic => diagnostic.Span.Start.Line) ?? 0);
                Salvage(text);
            }
            else
            {
                Take(document);
            }
        }

        return text.Length;
    }

    private static string NeverClosed(string opening) => $"the {opening} on this line is never closed";

    private static DocumentSyntax? ParseAlone(ReadOnlySpan<char> statement)
    {
        try
        {
            return SyntaxParser.Parse(TomlStatement.WithoutComments(statement), "", validate: false);
        }
        catch (ArgumentOutOfRangeException)
        {
            // Tomlyn throws while it words its message for some bad escapes, such as a backslash that ends the file.
            return null;
        }
    }

    private void ReportSyntax(string text, int linesDown)
    {
        var lines = text.TrimEnd('\n').Split('\n');
        var index = Math.Clamp(linesDown, 0, lines.Length - 1);
        var slip = TomlSlip.Explain(lines[index].AsSpan().TrimEnd('\r'), startsStatement: index == 0);
        slip ??= $"{Problem.Quote(lines[index].Trim())} is not valid TOML; check its commas, quotes and brackets";
        Report(_line + index, slip);
    }

    /// <summary>Keeps the key of a broken statement, so that it is not reported as missing too.</summary>
    private void Salvage(ReadOnlySpan<char> text)
    {
        var key = ParseAlone($"{text[..TomlStatement.KeyLength(text)]}= 0");
        if (key is { HasErrors: false } && key.KeyValues.FirstOrDefault() is { } entry && PathOf(entry.Key!) is { } path)
        {
            _section.Add(path, _line, new BrokenNode(_line));
            _trustworthy &= TomlStatement.NextStart(text) == text.Length;
            return;
        }

        _trustworthy = false;
        if (text.TrimStart() is ['[', ..])
        {
            // The keys under a broken header go to a table outside the tree.
            _section = new TomlTableBuilder(_line, Report);
        }
    }

    private void Take(DocumentSyntax document)
    {
        foreach (var entry in document.KeyValues)
        {
            Add(_section, entry);
        }

        foreach (var header in document.Tables)
        {
            _section = PathOf(header.Name!) is { } path
                ? _root.Open(path, _line, header is TableArraySyntax)
                : new(_line, Report);
        }
    }

    private void Add(TomlTableBuilder table, KeyValueSyntax entry)
    {
        if (PathOf(entry.Key!) is { } path)
        {
            table.Add(path, LineOf(entry.Key!), Convert(entry.Value!));
        }
    }

    private List<string>? PathOf(KeySyntax key)
    {
        List<string> path = [NameOf(key.Key)];
        foreach (var part in key.DotKeys)
        {
            path.Add(NameOf(part.Key));
        }

        if (path.Count <= DeepestNesting)
        {
            return path;
        }

        Report(LineOf(key), $"a key has more than {DeepestNesting} dotted parts");
        _trustworthy = false;
        return null;
    }

    private static string NameOf(BareKeyOrStringValueSyntax? key) =>
        key is BareKeySyntax bare ? bare.Key!.Text! : ((StringValueSyntax)key!).Value ?? "";

    private int LineOf(SyntaxNode node) => _line + node.Span.Start.Line;

    private Node Convert(ValueSyntax value)
    {
        var at = LineOf(value);
        switch (value)
        {
            case StringValueSyntax text:
                return new TextNode(at, text.Value ?? "");
            case IntegerValueSyntax integer:
                return new NumberNode(at, integer.Value, integer.Token!.Text!);
            case FloatValueSyntax real:
                return new NumberNode(at, real.Value, real.Token!.Text!);
            case BooleanValueSyntax flag:
                return new BoolNode(at, flag.Value);
            case ArraySyntax list:
                return new ListNode(at, [.. list.Items.Select(item => Convert(item.Value!))]);
            case InlineTableSyntax inline:
                var table = new TomlTableBuilder(at, Report);
                foreach (var item in inline.Items)
                {
                    Add(table, item.KeyValue!);
                }

                return table.Build();
            default:
                return new TextNode(at, ((DateTimeValueSyntax)value).Token!.Text!);
        }
    }
}
