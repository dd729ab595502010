using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Checks;

/// <summary><c>[check.NAME]</c>: a verdict for each opening of a building.</summary>
internal sealed class CheckAnalysis(string name, Axis[] axes, StudyScope scope)
    : ProductAnalysis(AnalysisKind.Check, name, new(axes, CasesPerUnit), scope)
{
    private const int CasesPerUnit = 64;

    /// <summary>Several values of these are several openings. Those of any other key are several cases of one.</summary>
    private static readonly Key[] Sides = [CheckKeys.Width, CheckKeys.Height, LiteKeys.Long, LiteKeys.Short];

    private readonly GlassTexts _texts = new();
    private readonly TableAxis? _schedule = axes.OfType<TableAxis>().FirstOrDefault();
    private readonly Axis[] _ofOpenings = Array.FindAll(axes, axis => axis is TableAxis || Sides.Contains(axis.Keys[0]));

    public override IReadOnlyList<Table> Tables => [Table.Of<CheckRow>()];

    /// <summary>The titles of the schedule's other columns, as the table of checks has them.</summary>
    public IReadOnlyList<string> OtherTitles => field ??= Table.Of<CheckRow>().FreeNamesFor(Others.Select(other => other.Title));

    private IReadOnlyList<Input.OtherColumn> Others => _schedule?.Others ?? [];

    public static Analysis? Read(string name, Section section)
    {
        LiteKeys.UseDefaultSet(section);
        string? ShapeFault(Func<Key, bool> has) => CheckKeys.ShapeFault(has, section.Scope);
        return AxisReader.Read(section, CheckKeys.All, ShapeFault, readTable: Schedule.Read) is { } axes
            ? new CheckAnalysis(name, axes, section.Scope)
            : null;
    }

    public override string? PlaceOf(int unit) => null;

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        var opening = new Opening(values, Scope, _texts);
        CheckRow row = opening.HasCandidates ? Selection.Judge(opening, bench) : opening.Judge(opening.Glazing!, bench);
        row.Case = number;
        rows.Add(row);
    }

    protected override Row Fail(Case values, int number, string reason)
    {
        var opening = new Opening(values, Scope, _texts);
        return opening.Describe(opening.Glazing) with { Case = number, Status = reason };
    }

    public override List<Row> Fail(int unit, string reason)
    {
        List<Row> rows = base.Fail(unit, reason);
        Label(unit, rows);
        return rows;
    }

    protected override void Label(int unit, List<Row> rows)
    {
        long first = CasesOf(unit).First;
        foreach (CheckRow row in rows.Cast<CheckRow>())
        {
            long index = first + row.Case - 1;
            row.Opening = 1 + _ofOpenings.Aggregate(0L, (place, axis) => (place * axis.Count) + IndexOn(axis, index));
            int? tableRow = _schedule is null ? null : (int)IndexOn(_schedule, index);
            if (row.Mark.Length == 0)
            {
                row.Mark = tableRow is null ? $"opening {row.Opening}" : $"row {_schedule!.Line(tableRow.Value)}";
            }

            row.Others = [.. OtherTitles.Zip(Others, (title, other) => new UsersCell(title, other.Texts[tableRow!.Value]))];
        }
    }
}
