using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>
/// The cases of a comparison that are solved for one quantity: the sets' ranks, their maps, and any type factors.
/// </summary>
internal sealed class RatioSection(ReportSource source, ComparisonDigest digest)
{
    private const int MaxListed = 60;
    private const int MaxMapped = 24;

    private readonly RatioWording _words =
        new(digest, source.Units, source.BoundsName(digest.Bounded.Append(digest.Reference)), source.Doubts);

    private readonly List<RatioSpread> _ranking = digest.Ranking;

    public Section Write()
    {
        source.Glazings.Add(digest.Cases.Glazings);
        var facts = HtmlTable.Facts(digest.Cases.Constants(source.Units).Prepend(("Reference", digest.Reference)));
        List<Section> parts = [new("", $"{facts}{source.Histories.Of(digest.Cases.Histories, source)}")];
        if (!digest.IsOnlyTypeFactors)
        {
            parts.Add(new(_words.Finding(), $"{Maps()}{Ranks()}{Probabilities()}") { Detail = _words.Detail() });
        }

        if (digest.HasTypeFactors)
        {
            parts.Add(new TypeFactorSection(source, digest, _words).Write());
        }

        parts.Add(new("", $"{Cases()}{digest.Cases.Repeats.Explanation()}") { Repeats = [digest.Cases.Repeats] });
        return Section.Join(parts);
    }

    private static string? Ratio(double? ratio) => ratio is { } value ? RatioWording.Number(value) : null;

    private static string Size(ComparisonRow row, ShownUnit length) =>
        GlassWording.Sides(row.LongM, row.ShortM, length) + (row.Extrapolated == true ? "\u00A0*" : "");

    private string Name(RatioSpread set) => set.Worst!.Parameters + (IsDoubtful(set.Worst.Parameters) ? "\u00A0†" : "");

    private bool IsDoubtful(string set) => source.Doubts.Concern(set);

    /// <summary>Explains the marks of a table that has a row for each of these sets.</summary>
    private Markup? Key(List<RatioSpread> sets)
    {
        string key = Section.Sentences(
            sets.Exists(
                set => IsDoubtful(set.Worst!.Parameters)) ? "† A test rejects this fit, or the pooling of its samples." : null,
            sets.Exists(set => set.Worst!.Extrapolated == true) ? $"* An extrapolation in size: {RatioWording.Untested}." : null);
        return key.Length == 0 ? null : Markup.Of($"<p>{key}</p>");
    }

    private Markup? Probabilities()
    {
        var sets = digest.Probabilities;
        if (sets.Count == 0)
        {
            return null;
        }

        var length = Measure.Length.In(source.Units)[0];
        bool several = sets.Exists(set => set.Count > 1);
        static string Probability(ComparisonRow row) => Digits.Result(row.ProbabilityAtReference!.Value);
        TableColumn<RatioSpread>[] columns =
        [
            new(new("Set"), Name),
            new(new(several ? "Highest probability" : "Probability", true), set => Probability(set.Worst!)),
            new(new(_words.BoundsName, true), set =>
                Bounds.Of(set.Worst!.ProbabilityAtReferenceLow, set.Worst.ProbabilityAtReferenceHigh, Digits.Result)),
            new(new("Intended", true), set => Digits.Given(set.Worst!.Probability!.Value)),
            new(new("At size", true, length.Symbol), set => Size(set.Worst!, length)),
            .. _words.Others.Where(column => column.Noun != "probability").Select(column =>
                column.InTable(source.Units.Primary()).Of((RatioSpread set) => set.Worst!)),
            new(new("Lowest probability", true), set => several ? Probability(set.Best!) : null),
            new(new("Geometric mean", true), set => several && set.GeometricMean is { } mean ? Digits.Result(mean) : null),
        ];
        string finding = $"This is how often a lite that is designed by {_words.Reference} breaks under its design load, if its "
            + "glass is that of the set.";
        return $"{columns.Table("The true probability of breakage at the design load", sets, finding)}{Key(sets)}\n";
    }

    private Markup? Ranks()
    {
        if (_ranking.Count == 0)
        {
            return null;
        }

        var length = Measure.Length.In(source.Units)[0];
        bool several = _ranking.Exists(set => set.Count > 1);
        TableColumn<RatioSpread>[] columns =
        [
            new(new("Rank", true), set => Digits.Count(_ranking.IndexOf(set) + 1)),
            new(new("Set"), Name),
            new(new(several ? $"{_words.Worst} ratio" : "Ratio", true), set => Ratio(set.Worst!.Ratio)),
            new(new(_words.BoundsName, true), set => RatioWording.Span(set.Worst!)),
            new(new("At size", true, length.Symbol), set => Size(set.Worst!, length)),
            .. _words.Others.Select(column =>
                column.InTable(source.Units.Primary()).Of((RatioSpread set) => set.Worst!)),
            new(new($"{_words.Best} ratio", true), set => several ? Ratio(set.Best!.Ratio) : null),
            new(new("Geometric mean", true), set => several ? Ratio(set.GeometricMean) : null),
            new(new($"Cases {_words.Side} 1", true), set => several ? RatioWording.Share(set) : null),
        ];
        string without = Names.List(digest.SetsWithoutRatio);
        return $"""
            {columns.Table($"The sets, by their {_words.Worst.ToLowerInvariant()} ratio", _ranking)}{Key(_ranking)}
            <p>A ratio is a set's {_words.Quantity} over that of {_words.Reference}, for the same lite. Where it is
            {_words.Side} 1, the set describes weaker glass, and {_words.Meaning}.</p>
            {(without.Length == 0 ? null : Markup.Of($"<p>Without a ratio in any case: {without}.</p>"))}
            """;
    }

    private Markup? Maps()
    {
        if (!_ranking.Exists(set => set.Margins!.Least.Count > 1))
        {
            return null;
        }

        MapPanel Panel(RatioSpread set) =>
            new(set.Worst!.Parameters, set.Margins!) { Extrapolated = digest.ExtrapolatedSizes(set.Worst.Parameters) };
        var map = new RatioMap(
            [.. _ranking.Take(MaxMapped).Select(Panel)],
            $"Ratio of {_words.Quantity}. Red is weaker than the reference",
            digest.Sign,
            source.Units);
        var figures = map.Figures("The ratio by size").Select((figure, i) =>
            source.Figures.Save(figure, figure.Description, "compare", digest.Name, "map", Digits.Count(i + 1)));
        string cut = _ranking.Count > MaxMapped ? $" Only the first {MaxMapped} sets are mapped." : "";
        return $"""
            <h3>The ratio over the plane of sizes</h3>
            <p>The maps share one scale, and a ring marks each set's {_words.Worst.ToLowerInvariant()}
            ratio.{_words.Over(_words.Others)}{map.Caveats}{cut}</p>
            <div class="pair">{figures}</div>

            """;
    }

    private Markup Cases()
    {
        if (digest.Cases.RowCount > MaxListed)
        {
            return $"<p>All {Digits.Count(digest.Cases.Count, "case")} are in <code>tables/comparisons.parquet</code>.</p>\n";
        }

        var units = source.Units;
        var (answer, name) = LiteColumns.Kind.Answer(digest.Solved);
        TableColumn<ComparisonRow>[] columns =
        [
            new(new("Case", true), row => Digits.Count(row.Case)),
            .. digest.Cases.VaryingInputs().Append(answer).Select(column =>
                column.InTable(units, column == answer ? name : null).Of((ComparisonRow row) => row)),
            new(new("By the reference", true, answer.Measure.Symbols(units)),
                row => row.ReferenceValue is { } value ? answer.Show(value, computed: true, units, symbols: false) : null),
            new(new("Ratio", true), row => digest.IsOnlyTypeFactors ? null : Ratio(row.Ratio)),
            new(new(_words.BoundsName, true), row => digest.IsOnlyTypeFactors ? null : RatioWording.Span(row)),
            new(new("Extrapolated in size"), row => row.Extrapolated == true ? "yes" : ""),
            new(new("Type factor", true), row =>
                row.TypeFactor is { } factor ? RatioWording.Number(factor, row.StandardTypeFactor ?? 1) : null),
            new(new(_words.BoundsName, true), row => digest.IsOnlyTypeFactors ? RatioWording.Span(row) : null),
        ];
        return columns.TableOfCases(Digits.Count(digest.Cases.Count, "case"), [.. digest.Cases.FirstRows.Cast<ComparisonRow>()]);
    }
}
