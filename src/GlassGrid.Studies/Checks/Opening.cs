using GlassGrid.Strength;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Checks;

/// <summary>One case of a check, put into the keys of a lite so that any glazing can be tried in it.</summary>
internal sealed class Opening
{
    private readonly Case _lite;
    private readonly StudyScope _scope;
    private readonly GlassTexts _texts;

    public Opening(Case values, StudyScope scope, GlassTexts texts)
    {
        _scope = scope;
        _texts = texts;
        _lite = values.Copy();
        double oneSideM = values[CheckKeys.Width] ?? values[LiteKeys.Long]!.Value;
        double otherSideM = values[CheckKeys.Height] ?? values[LiteKeys.Short]!.Value;
        _lite[LiteKeys.Long] = Math.Max(oneSideM, otherSideM);
        _lite[LiteKeys.Short] = Math.Min(oneSideM, otherSideM);
        _lite[LiteKeys.Supports] = HeldEdges.LayoutIn(values);
        _lite.Remove(LiteKeys.Nominal);

        string? written = (values[CheckKeys.Thickness] ?? values[LiteKeys.Nominal]) is { } nominalM
            ? FormattableString.Invariant($"{NominalThickness.Named(nominalM)!.Millimetres} mm")
            : values[GlazingKeys.Glazing];
        Glazing = written is null ? null : OfOwnType(written);
        LoadHistory? history = LiteCase.HistoryOf(values, scope)?.History;
        Demands = new(
            history is null ? Magnitude(CheckKeys.Pressure) : Math.Max(0, history.MostPa),
            history is null ? Magnitude(CheckKeys.Suction) : Math.Max(0, -history.LeastPa),
            values[LiteKeys.Probability] ?? LiteKeys.DefaultProbability,
            Limit.For(LiteKeys.EdgesOf(_lite), LongM, ShortM));
    }

    /// <summary>Null where it is to be chosen from the candidates.</summary>
    public string? Glazing { get; }

    public Demands Demands { get; }

    public bool HasCandidates => _lite.Has(CheckKeys.Candidates);

    /// <summary>
    /// The lightest first. A type describes an opening's own glass, and only where it has none what a candidate must be.
    /// </summary>
    public IEnumerable<string> Candidates
    {
        get
        {
            string[] all = _texts.LightestFirst(_lite[CheckKeys.Candidates]!);
            return Glazing is null && Kind is { } kind
                ? all.Where(text => GlassKinds.Fits(kind, MakeUp.Parse(text))).Select(OfOwnType)
                : all;
        }
    }

    private double LongM => _lite[LiteKeys.Long]!.Value;

    private double ShortM => _lite[LiteKeys.Short]!.Value;

    private string? Kind => _lite[CheckKeys.GlassType];

    private DeflectionLimit Limit => _lite[CheckKeys.Limit] is { } text ? DeflectionLimit.Read(text) : default;

    /// <summary>Null if the candidate has no result here under any load.</summary>
    public LiteProblem? PoseCandidate(string candidate, Workbench bench) =>
        Pose(With(candidate, isOwn: Glazing is null), bench, out _);

    /// <summary>The row with this glazing as the opening's own, but for the candidates.</summary>
    public CheckRow Judge(string glazing, Workbench bench)
    {
        CheckRow row = Describe(glazing);
        if (Pose(With(glazing, isOwn: true), bench, out string? reason) is not { } problem)
        {
            row.Status = reason!;
            return row;
        }

        row.RcssPa = problem.RcssPa;
        new Judgement(problem, Demands).WriteTo(row, bench);
        return row;
    }

    /// <summary>A row with the inputs alone.</summary>
    public CheckRow Describe(string? glazing)
    {
        Case values = With(glazing, isOwn: true);
        CaseGlazing? glass = _scope.Glazings.Of(values);
        return new()
        {
            Mark = values[CheckKeys.Mark] ?? "",
            Quantity = (long)CheckKeys.Quantity.ValueIn(values)!.Value,
            Parameters = LiteKeys.SetOf(values),
            WidthM = values[CheckKeys.Width],
            HeightM = values[CheckKeys.Height],
            LongM = LongM,
            ShortM = ShortM,
            Supports = CheckKeys.Supports.ValueIn(values)!,
            GlassType = GlassKinds.IsConstruction(Kind) ? null : Kind,
            NominalThicknessM = glass?.NominalThicknessM,
            ThicknessM = glass?.ThicknessM,
            RcssPa = glass?.MakeUp.CommonRcssPa(values[LiteKeys.Rcss]),
            DurationS = LiteCase.HistoryOf(values, _scope)?.History.DurationS ?? LiteKeys.Duration.ValueIn(values),
            PressurePa = Demands.PressurePa,
            SuctionPa = Demands.SuctionPa,
            AllowedProbability = Demands.Probability,
            DeflectionLimitM = Demands.DeflectionM,
            DeflectionLimitRatio = Limit.Ratio,
            TemperatureK = values[LiteKeys.Temperature],
            Humidity = values[LiteKeys.Humidity],
            EdgeParameters = values[LiteKeys.EdgeParameters],
            History = values[LiteKeys.History],
            Carried = LiteKeys.CarriedOf(values, Takers.Sweep, glass),
        };
    }

    private LiteProblem? Pose(Case values, Workbench bench, out string? reason) =>
        LiteProblem.TryPose(
            values, new(LiteKeys.SetOf(values)), _scope, bench, out LiteProblem? problem, out reason) ? problem : null;

    private double? Magnitude(QuantityKey direction) =>
        (_lite[direction] ?? _lite[CheckKeys.Load]) is { } loadPa ? Math.Abs(loadPa) : null;

    /// <summary>An RCSS beside the type is that glass's own, so the type's usual one is not written over it.</summary>
    private string OfOwnType(string glazing) =>
        Kind is { } kind && !_lite.Has(LiteKeys.Rcss) ? _texts.Treated(glazing, kind) : glazing;

    /// <summary>An RCSS beside the type is of the opening's own glass, and not of a candidate that would replace it.</summary>
    private Case With(string? glazing, bool isOwn)
    {
        Case values = _lite.Copy();
        values[GlazingKeys.Glazing] = glazing;
        if (Kind is not null && !isOwn)
        {
            values.Remove(LiteKeys.Rcss);
        }

        return values;
    }
}
