using GlassGrid.Reports.Beside;
using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Figures;
using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>A sweep beside one simplified method: where that is safe, as maps over the sizes or as lines, and a table.</summary>
internal sealed class BesideSection(ReportSource source, LiteDigest sweep, BesideDigest digest)
{
    private const int MaxMapped = 24;

    private readonly List<CaseColumn<LiteRow>> _inputs = [.. sweep.VaryingInputs().Except([GlazingColumns.Method])];
    private readonly List<BesideSpread> _kinds = digest.Kinds;

    private string Method => BesideWording.NameOf(digest.Method);

    private string SweepName => digest.All.Ratios.Worst!.Sweep;

    /// <summary>The inputs that tell the kinds apart. A kind takes in both directions.</summary>
    private IEnumerable<CaseColumn<LiteRow>> BesidesSize =>
        _inputs.Where(column => !LiteColumns.IsSide(column) && column != GlazingColumns.Direction);

    public Section Write()
    {
        source.Glazings.Add(digest.Method);
        var words = new BesideWording(digest, _inputs, source.Units);
        Markup? shown = digest.All.Ratios.Count == 0 ? null : Markup.Of($"{Lines() ?? Maps()}{Table()}");
        return new(
            source.Doubts.InEachSentence(words.Finding(), sweep.Sets),
            $"<h3>Beside the {Method}</h3>\n<p>{words.Explanation()}</p>\n{shown}")
        {
            Detail = source.Doubts.InEachSentence(words.Detail(), sweep.Sets),
        };
    }

    private Markup? Lines()
    {
        bool spansBothSides = _inputs.Contains(LiteColumns.Long) && _inputs.Contains(LiteColumns.Short);
        if (spansBothSides || sweep.Besides.Count > 1 || SweepLines.Of(sweep) is not { } lines)
        {
            return null;
        }

        Figure figure = RatioLines.Of(lines, Method, source.Units);
        return source.Figures.Save(figure, figure.Description, "sweep", SweepName, "ratio");
    }

    private Markup? Maps()
    {
        bool isEachMapped = _kinds.Count is > 0 and <= MaxMapped;
        List<MapPanel> panels = isEachMapped
            ? _kinds.ConvertAll(PanelOf)
            : [new("The lowest ratio at each size", digest.All.Ratios.Margins!)];
        if (!panels.Exists(panel => panel.Margins.Least.Count > 1))
        {
            return null;
        }

        var map = new RatioMap(panels, "Model over method. In the red, the method allows too much load", sign: 1, source.Units);
        var figures = map.Figures("The ratio by size").Select((figure, i) =>
            source.Figures.Save(figure, figure.Description, "sweep", SweepName, "map", Digits.Count(i + 1)));
        string millimetres = isEachMapped && _kinds.Exists(kind => kind.Ratios.Worst!.Glazing is not null)
            ? " A layer without a unit is in millimetres."
            : "";
        return $"""
            <p>A ring marks the lowest ratio of each map.{millimetres}{map.Caveats}</p>
            <div class="pair">{figures}</div>

            """;
    }

    private MapPanel PanelOf(BesideSpread kind)
    {
        SweepRow row = kind.Ratios.Worst!;
        string others = BesidesSize.Except([GlazingColumns.Glazing]).Describe(row, source.Units);
        return row.Glazing is { } glazing
            ? new(MakeUpWording.Brief(glazing), kind.Ratios.Margins!) { Subtitle = others }
            : new(others.Length > 0 ? others : SweepName, kind.Ratios.Margins!);
    }

    /// <summary>Null where each kind has one case, since the table of cases then says as much.</summary>
    private Markup? Table()
    {
        if (!_kinds.Exists(kind => kind.Ratios.Count > 1))
        {
            return null;
        }

        ShownUnit length = Measure.Length.In(source.Units)[0];
        static SweepRow Worst(BesideSpread kind) => kind.Ratios.Worst!;
        TableColumn<BesideSpread>[] columns =
        [
            .. BesidesSize.Select(column => column.InTable(source.Units.Primary()).Of((BesideSpread kind) => Worst(kind))),
            new(new("Cases below 1", true), kind => RatioWording.Share(kind.Ratios)),
            new(new("Lowest ratio", true), kind => BesideWording.Ratio(Worst(kind))),
            new(new("At size", true, length.Symbol), kind => GlassWording.Sides(Worst(kind).LongM, Worst(kind).ShortM, length)),
            new(new("Highest ratio", true), kind => BesideWording.Ratio(kind.Ratios.Best!)),
            new(new("Highest probability", true, "at the method's load"), kind => BesideWording.Probability(kind.Riskiest)),
        ];
        return columns.Table("The ratio over all sizes", _kinds);
    }
}
