using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Cases;

/// <summary>The rows of a <c>cases</c> table. A cell overrides the key beside the table, and an empty one leaves it.</summary>
internal sealed class TableAxis : Axis
{
    private readonly UserTable _table;
    private readonly StudyScope _scope;
    private readonly Key[] _columns;
    private readonly Key[][] _alternatives;

    /// <summary>Each text of each column as the program spells it.</summary>
    private readonly Dictionary<(TextKey, string), string> _spelling = [];

    /// <summary>Takes a table, and reports each cell that its key's rule refuses.</summary>
    public TableAxis(string file, UserTable table, IReadOnlyList<Key> keys, Section section)
    {
        File = file;
        _table = table;
        _scope = section.Scope;
        _columns = [.. keys.Where(key => table.Has(key.Name))];
        _alternatives =
            Array.ConvertAll(_columns, column => keys.Where(key => column.Alternatives.Contains(key.Name)).ToArray());
        foreach (Key key in _columns)
        {
            for (int row = 0; row < table.RowCount; row++)
            {
                if (FaultOf(key, row, section) is { } fault)
                {
                    _scope.Problems.Add(file, table.Line(row), $"{key.Name}{fault}");
                }
            }
        }
    }

    public string File { get; }

    public override long Count => _table.RowCount;

    public override IReadOnlyList<Key> Keys => _columns;

    public IReadOnlyList<OtherColumn> Others => _table.Others;

    public int Line(int row) => _table.Line(row);

    public override IEnumerable<string> Texts(TextKey wanted) =>
        _spelling.Where(text => text.Key.Item1 == wanted).Select(text => text.Value);

    public override void Apply(long index, Case target)
    {
        int row = (int)index;
        for (int i = 0; i < _columns.Length; i++)
        {
            foreach (Key alternative in _alternatives[i].Length > 0 && HasValue(_columns[i], row) ? _alternatives[i] : [])
            {
                target.Remove(alternative);
            }
        }

        foreach (Key key in _columns)
        {
            if (key is QuantityKey quantity)
            {
                target[quantity] = _table.Number(key.Name, row) ?? target[quantity];
            }
            else
            {
                target[(TextKey)key] = Text((TextKey)key, row) ?? target[(TextKey)key];
            }
        }
    }

    public override void Describe(long index, Fingerprint fingerprint)
    {
        foreach (Key key in _columns)
        {
            if (key is TextKey text)
            {
                fingerprint.Add(Text(text, (int)index) is { } value ? _scope.Identity(text, value) : null);
            }
            else
            {
                fingerprint.Add(_table.Number(key.Name, (int)index));
            }
        }
    }

    /// <summary>The title that the file gives a key's column; null if it has no such column.</summary>
    public string? TitleOf(Key key) => _table.Find(key.Name)?.Written;

    private bool HasValue(Key key, int row) =>
        key is QuantityKey ? _table.Number(key.Name, row) is not null : _table.Text(key.Name, row) is not null;

    private string? Text(TextKey key, int row) =>
        _table.Text(key.Name, row) is { } text ? _spelling.GetValueOrDefault((key, text), text) : null;

    private string? FaultOf(Key key, int row, Section section)
    {
        if (key is QuantityKey quantity)
        {
            return _table.Number(key.Name, row) is { } value && quantity.FaultOf(value) is { } fault ? " " + fault : null;
        }

        if (_table.Text(key.Name, row) is not { } text || _spelling.ContainsKey(((TextKey)key, text)))
        {
            return null;
        }

        if (_scope.FaultOf((TextKey)key, text, section, out string spelt) is { } refusal)
        {
            return ": " + refusal;
        }

        _spelling[((TextKey)key, text)] = spelt;
        return null;
    }
}
