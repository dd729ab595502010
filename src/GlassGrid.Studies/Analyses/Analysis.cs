using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Analyses;

/// <summary>When a unit may run. It may use the stored units of earlier stages.</summary>
internal enum Stage
{
    Estimates,
    Replicates,
    Results,
}

/// <summary>
/// A table of the study that asks for results, cut into units of work. A unit is small, depends on its key's inputs alone,
/// and gives the same rows wherever and however often it runs. Immutable.
/// </summary>
internal abstract class Analysis(AnalysisKind kind, string name)
{
    /// <summary>Its table in the study file, such as "sweep".</summary>
    public string Kind => kind.Name();

    public string Name => name;

    public abstract long Cases { get; }

    public abstract int Units { get; }

    /// <summary>The tables that it writes, even where it has no rows for them.</summary>
    public abstract IReadOnlyList<Table> Tables { get; }

    /// <summary>What its stored rows hold in place of the names of sets or samples.</summary>
    public virtual StandIns StandIns => StandIns.None;

    /// <summary>The cases of a unit, counted from 0.</summary>
    public abstract (long First, int Count) CasesOf(int unit);

    public virtual Stage StageOf(int unit) => Stage.Results;

    /// <summary>False for a unit whose rows serve only later units.</summary>
    public virtual bool IsPublished(int unit) => true;

    public abstract string KeyOf(int unit);

    public abstract List<Row> Compute(int unit, Workbench bench);

    /// <summary>The rows of a finished unit, with the names that the study has today; null if it is not stored.</summary>
    public List<Row>? Stored(int unit, StoredUnits stored)
    {
        List<Row>? rows = stored(KeyOf(unit));
        if (rows is not null)
        {
            Restore(unit, rows);
        }

        return rows;
    }

    /// <summary>Gives stored rows the names and words that the study has today.</summary>
    public void Restore(int unit, List<Row> rows)
    {
        StandIns.RestoreNames(rows);
        Label(unit, rows);
    }

    /// <summary>
    /// A hash of all that <see cref="Restore"/> and <see cref="Row.Place"/> add to a unit's rows. Null where that is not known,
    /// as for rows that are given a label; a worker then leaves both to the coordinator.
    /// </summary>
    public virtual string? PlaceOf(int unit) => null;

    /// <summary>The rows of a unit that could not be computed: each case, with the reason as its status.</summary>
    public abstract List<Row> Fail(int unit, string reason);

    /// <summary>Gives stored rows the study's words that no result depends on, so that editing those computes nothing.</summary>
    protected virtual void Label(int unit, List<Row> rows)
    {
    }
}
