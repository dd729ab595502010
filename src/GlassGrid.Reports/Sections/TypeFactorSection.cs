using GlassGrid.Reports.Comparisons;
using GlassGrid.Reports.Sweeps;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sections;

/// <summary>
/// The part of a comparison that asks whether E1300's factors of 2 and 4 hold. They are judged on the cases under the standard's
/// own load, if there are any.
/// </summary>
internal sealed class TypeFactorSection(ReportSource source, ComparisonDigest digest, RatioWording words)
{
    private const int MaxLevelsListed = 40;
    private const string OtherLoad = "a probability or duration other than the standard's";

    private TypeFactorDigest Judged => digest.TypeFactors.IsEmpty ? digest.OtherTypeFactors : digest.TypeFactors;

    private bool SetsDiffer => digest.Cases.VaryingInputs().Contains(LiteColumns.Set);

    /// <summary>The comparison must have type factors.</summary>
    public Section Write()
    {
        bool both = !digest.TypeFactors.IsEmpty && !digest.OtherTypeFactors.IsEmpty;
        var others = both ? Table($"At {OtherLoad}, which the findings leave out", digest.OtherTypeFactors) : null;
        Markup body = $"""
            <div class="pair">{Figures()}</div>
            {Table("Type factors by RCSS", Judged)}{others}
            <p>A type factor is the load resistance with RCSS over that of the same lite by {Names.Quote(digest.Reference)}
            without any. For a load of 3&#160;s and a probability of 0.008, ASTM E1300 allows 2 for heat-strengthened glass, with
            an RCSS of 24 to 52&#160;MPa (3500 to 7500&#160;psi), and 4 for fully tempered glass, from 69&#160;MPa
            (10,000&#160;psi). A built-in set of fully tempered glass counts as such at its own RCSS.</p>

            """;
        return new(Finding(), body)
        {
            Detail = Section.Sentences(Judged.Types.Select(type =>
                Least($"The least factor of {TypeFactorDigest.Glass(type.Key)} glass", type.Value))),
        };
    }

    private static string Factor(ComparisonRow? row) =>
        RatioWording.Number(row!.TypeFactor!.Value, row.StandardTypeFactor!.Value);

    private string Finding()
    {
        if (Judged.Types.Count == 0)
        {
            return Least("No case has the RCSS of a type in E1300, and the least factor", Judged.Untyped);
        }

        var wording = new TypeFactorWording(Judged, source.Units);
        string load = digest.TypeFactors.IsEmpty ? $", at {OtherLoad}" : "";
        string doubt = source.Doubts.Clause(Judged.Sets.Prepend(digest.Reference));
        return Section.Sentences(Judged.Types.Keys.Select(claim =>
            $"Against annealed {Names.Quote(digest.Reference)}, E1300's factor of {Digits.Given(claim)} "
            + $"for {TypeFactorDigest.Glass(claim)} glass {wording.Verdict(claim)}{load}{doubt}."));
    }

    /// <summary>The ratio's bounds are the factor's only where the two are the same thing.</summary>
    private string? Span(ComparisonRow row) => digest.IsOnlyTypeFactors ? RatioWording.Span(row) : null;

    private string Least(string subject, RatioSpread type)
    {
        var row = type.Worst!;
        return $"{subject} is {Factor(row)}{words.Bounded(Span(row))}, "
            + (SetsDiffer ? $"for {Names.Quote(row.Parameters)} " : "")
            + $"with an RCSS of {Measure.Stress.Given(row.RcssPa!.Value, source.Units.Primary())} "
            + $"at {words.Place(row, LiteColumns.Rcss)}{words.DoubtOn(row)}.";
    }

    private Markup Table(string caption, TypeFactorDigest factors)
    {
        var levels = factors.Levels;
        bool byLevel = levels.Count is > 0 and <= MaxLevelsListed;
        List<RatioSpread> rows =
            byLevel ? levels : [.. factors.Types.Values.Append(factors.Untyped).Where(type => type.Count > 0)];
        bool several = rows.Exists(level => level.Count > 1);
        string Place(ComparisonRow? row) => words.Place(row!, byLevel ? [LiteColumns.Rcss] : []);
        static double? Claim(RatioSpread level) => TypeFactorDigest.Claim(level.Worst!);
        TableColumn<RatioSpread>[] rcss =
            byLevel ? [LiteColumns.Rcss.InTable(source.Units).Of((RatioSpread at) => at.Worst!)] : [];
        TableColumn<RatioSpread>[] columns =
        [
            .. rcss,
            new(new("Set"), level => SetsDiffer && byLevel ? level.Worst!.Parameters : null),
            new(new("Glass"), level => TypeFactorDigest.Glass(Claim(level))),
            new(new("E1300", true), level => Claim(level) is { } claim ? Digits.Given(claim) : null),
            new(new(several ? "Least" : "Factor", true), level => Factor(level.Worst)),
            new(new(words.BoundsName, true), level => Span(level.Worst!)),
            new(new("Greatest", true), level => several ? Factor(level.Best) : null),
            new(new("Cases below", true, "E1300"), level => Claim(level) is null ? null : RatioWording.Share(level)),
            new(new(several ? "Least at" : "At"), level => Place(level.Worst)),
        ];
        return columns.Table(caption, rows);
    }

    private List<Markup> Figures()
    {
        List<Markup> shown = [];
        var types = Judged.Types.ToList();
        if (TypeFactorFigures.AgainstRcss(Judged.Levels, source.Units) is { } figure)
        {
            shown.Add(source.Figures.Save(figure, figure.Description, "type-factor", digest.Name, "rcss"));
        }

        if (types.Exists(type => type.Value.Margins!.Least.Count > 1))
        {
            string over = words.Over(SetsDiffer ? words.Others.Prepend(LiteColumns.Set) : words.Others);
            var bySize = TypeFactorFigures.AgainstSize(types, source.Units);
            shown.Add(source.Figures.Save(bySize, bySize.Description + over, "type-factor", digest.Name, "area"));
            var panels = types.ConvertAll(type =>
                new MapPanel($"Factor {Digits.Given(type.Key)}, {TypeFactorDigest.Glass(type.Key)} glass", type.Value.Margins!));
            var map = new RatioMap(panels, "Type factor over E1300's. Red falls short; a ring marks the least", 1, source.Units);
            shown.AddRange(map.Figures("Type factor over E1300's, by size").Zip(types, (each, type) => source.Figures.Save(
                each, each.Description + over + map.Caveats, "type-factor", digest.Name, "map", Digits.Given(type.Key))));
        }

        return shown;
    }
}
