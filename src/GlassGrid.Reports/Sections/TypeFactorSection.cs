using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>The part of a comparison that asks whether E1300's factors of 2 and 4 hold.</summary>
internal sealed class TypeFactorSection(ReportSource source, ComparisonDigest digest, RatioWording words)
{
    private const int MaxLevelsListed = 40;

    private readonly List<KeyValuePair<double, RatioSpread>> _types = [.. digest.TypeFactors.Classes.Where(type => type.Key > 1)];
    private readonly List<RatioSpread> _levels = digest.TypeFactors.Levels;

    private bool SetsDiffer => digest.Cases.VaryingInputs().Contains(LiteColumns.Set);

    /// <summary>The comparison must have type factors.</summary>
    public Section Write()
    {
        string finding = _types.Count > 0
            ? string.Join(' ', _types.Select(type => Sentence(type.Key, type.Value)))
            : $"The RCSS is too low for a type factor in E1300. {Least(digest.TypeFactors.Classes[1])}";
        return new(finding, $"""
            <p>A type factor is the load resistance with RCSS over that of the same lite by {digest.Reference} without any.
            ASTM E1300 allows 2 from an RCSS of 24&#160;MPa (3500&#160;psi), and 4 from 69&#160;MPa (10,000&#160;psi).
            Here each lite counts as the type that its RCSS reaches.</p>
            {Table()}<div class="pair">{Figures()}</div>

            """);
    }

    private static string Factor(ComparisonRow? row) =>
        RatioWording.Number(row!.TypeFactor!.Value, row.StandardTypeFactor!.Value);

    /// <summary>The ratio's bounds are the factor's only where the two are the same thing.</summary>
    private string? Span(ComparisonRow row) => digest.IsOnlyTypeFactors ? RatioWording.Span(row) : null;

    private string Sentence(double standard, RatioSpread type) =>
        $"E1300's factor of {Digits.Given(standard)} for {TypeFactorDigest.Glass(standard)} glass "
        + (type.Adverse == 0 ? $"holds in {(type.Count == 1 ? "the one case" : $"all {Digits.Count(type.Count)} cases")}. "
            : $"is not reached in {RatioWording.Share(type)} cases. ")
        + Least(type);

    private string Least(RatioSpread type)
    {
        var row = type.Worst!;
        return $"The least is {Factor(row)}{words.Bounded(Span(row))}, "
            + (SetsDiffer ? $"for {row.Parameters} " : "")
            + $"with an RCSS of {Measure.Stress.Given(row.RcssPa!.Value, source.Units)} at {words.Place(row, LiteColumns.Rcss)}.";
    }

    private Markup Table()
    {
        bool byLevel = _levels.Count is > 0 and <= MaxLevelsListed;
        string Place(ComparisonRow? row) => words.Place(row!, byLevel ? [LiteColumns.Rcss] : []);
        TableColumn<RatioSpread>[] columns =
        [
            byLevel
                ? LiteColumns.Rcss.InTable(source.Units).Of((RatioSpread level) => level.Worst!)
                : new(new("Glass"), level => TypeFactorDigest.Glass(level.Worst!.StandardTypeFactor!.Value)),
            new(new("Set"), level => SetsDiffer && byLevel ? level.Worst!.Parameters : null),
            new(new("E1300", true), level => Digits.Given(level.Worst!.StandardTypeFactor!.Value)),
            new(new("Least", true), level => Factor(level.Worst)),
            new(new(words.BoundsName, true), level => Span(level.Worst!)),
            new(new("Greatest", true), level => Factor(level.Best)),
            new(new("Cases below", true, "E1300"), RatioWording.Share),
            new(new("Least at"), level => Place(level.Worst)),
            new(new("Greatest at"), level => Place(level.Best)),
        ];
        return columns.Table("Type factors by RCSS", byLevel ? _levels : [.. digest.TypeFactors.Classes.Values]);
    }

    private List<Markup> Figures()
    {
        List<Markup> shown = [];
        if (TypeFactorFigures.AgainstRcss(_levels, source.Units) is { } figure)
        {
            shown.Add(source.Figures.Save(figure, figure.Description, "type-factor", digest.Name, "rcss"));
        }

        if (_types.Exists(type => type.Value.Margins!.Least.Count > 1))
        {
            string over = words.Over(SetsDiffer ? words.Others.Prepend(LiteColumns.Set) : words.Others);
            var bySize = TypeFactorFigures.AgainstSize(_types, source.Units);
            shown.Add(source.Figures.Save(bySize, bySize.Description + over, "type-factor", digest.Name, "area"));
            var panels = _types.ConvertAll(type =>
                new MapPanel($"Factor {Digits.Given(type.Key)}, {TypeFactorDigest.Glass(type.Key)} glass", type.Value.Margins!));
            var map = new RatioMap(panels, "Type factor over E1300's. Red falls short; a ring marks the least", 1, source.Units);
            shown.AddRange(map.Figures("Type factor over E1300's, by size").Zip(_types, (each, type) => source.Figures.Save(
                each, each.Description + over + map.Caveats, "type-factor", digest.Name, "map", Digits.Given(type.Key))));
        }

        return shown;
    }
}
