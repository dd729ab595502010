using GlassGrid.Strength;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Sweeps;

/// <summary>
/// The surfaces of each glazing of an analysis at one of its cases, for the report to draw. Each glazing is one unit of work.
/// </summary>
internal sealed class SurfaceRisks
{
    public const int MostGlazings = 48;

    /// <summary>How far along every axis a case is tried: in the middle, and if that has no result, at the ends.</summary>
    private static readonly double[] Places = [0.5, 0, 1];

    private readonly AnalysisKind _kind;
    private readonly Axis[] _axes;
    private readonly StudyScope _scope;

    /// <summary>The axis along which the glazing changes; −1 if there is no glazing.</summary>
    private readonly int _along;

    /// <summary>For each glazing, where on that axis it stands.</summary>
    private readonly OrderedDictionary<string, List<long>> _indices = [];

    public SurfaceRisks(AnalysisKind kind, Axis[] axes, StudyScope scope)
    {
        _kind = kind;
        _axes = axes;
        _scope = scope;
        _along = AxisOfGlazings(axes);
        var values = new Case();
        for (long index = 0; _along >= 0 && index < axes[_along].Count; index++)
        {
            CaseProduct.Fill(axes, axis => axis == _along ? index : 0, values);
            if (values[GlazingKeys.Glazing] is { } text && (_indices.Count < MostGlazings || _indices.ContainsKey(text)))
            {
                _indices.TryAdd(text, []);
                _indices[text].Add(index);
            }
        }
    }

    public int Count => _indices.Count;

    public IReadOnlyList<Table> Tables => Count == 0 ? [] : [Table.Of<SurfaceRow>()];

    /// <summary>A row for each surface, from the outer face inwards.</summary>
    public static List<SurfaceRow> Of(SolvedLite solved)
    {
        Response response = solved.Response;
        Exposure exposure = solved.Problem.Exposure;
        MakeUp makeUp = response.Glazing.MakeUp;
        IReadOnlyList<double> shares = response.RiskShares(exposure);
        double probability = Weibull.Probability(solved.Found.Risk.LnRisk);
        int[] liteOfPly = [.. makeUp.Lites.SelectMany((lite, index) => lite.Plies.Select(_ => index))];
        return
        [
            .. from surface in response.Surfaces
               let ply = (surface.Number - 1) / 2
               select new SurfaceRow
               {
                   LongM = response.Glazing.LongM,
                   ShortM = response.Glazing.ShortM,
                   LoadPa = response.LoadPa,
                   Probability = probability,
                   Surface = surface.Number,
                   Lite = liteOfPly[ply] + 1,
                   LiteLoadPa = response.Lites[liteOfPly[ply]].NetLoadPa,
                   PeakStressPa = surface.PeakStressPa,
                   RcssPa = makeUp.RcssOf(makeUp.Plies[ply], exposure.RcssPa),
                   RiskShare = shares[surface.Number - 1],
               },
        ];
    }

    public string KeyOf(int index)
    {
        Fingerprint key = new Fingerprint("surfaces").Add(_kind.Name()).Add(_scope.Material);
        foreach ((long number, Case values) in Candidates(index))
        {
            values.Describe(LiteCase.Keys, _scope, key.Add(number));
        }

        return key.ToString();
    }

    public List<Row> Compute(int index, Func<Case, SolvedLite?> solve)
    {
        foreach ((long number, Case values) in Candidates(index))
        {
            if (solve(values) is { } solved)
            {
                string text = values[GlazingKeys.Glazing]!;
                return [.. Of(solved).Select(row => row with { Kind = _kind.Name(), Case = number, Glazing = text })];
            }
        }

        return [];
    }

    /// <summary>
    /// A table's thickness overrides a glazing beside it, so the glazing may change along a table that has none.
    /// </summary>
    private static int AxisOfGlazings(Axis[] axes)
    {
        int giving = Array.FindIndex(axes, axis => axis.Keys.Contains(GlazingKeys.Glazing));
        int overriding = Array.FindIndex(axes, axis => axis is TableAxis && axis.Keys.Intersect(LiteKeys.OfGlass).Any());
        return giving >= 0 && overriding >= 0 ? overriding : giving;
    }

    /// <summary>Cases with one of the glazings, and their numbers from 1.</summary>
    private IEnumerable<(long Number, Case Values)> Candidates(int index)
    {
        List<long> own = _indices.GetAt(index).Value;
        foreach (double place in Places)
        {
            long Among(long count) => Math.Min((long)(place * count), count - 1);
            long IndexOn(int axis) => axis == _along ? own[(int)Among(own.Count)] : Among(_axes[axis].Count);
            var values = new Case();
            CaseProduct.Fill(_axes, IndexOn, values);
            long before =
                Enumerable.Range(0, _axes.Length).Aggregate(0L, (sum, axis) => (sum * _axes[axis].Count) + IndexOn(axis));
            yield return (before + 1, values);
        }
    }
}
