using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Strength.Risk;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;
using static GlassGrid.Studies.Beams.BeamKeys;

namespace GlassGrid.Studies.Beams;

/// <summary><c>[beam.NAME]</c>: a sweep over holed beams. Its last unit gives the stress round one of the holes.</summary>
internal sealed class BeamAnalysis(string name, Axis[] axes, StudyScope scope)
    : ProductAnalysis(AnalysisKind.Beam, name, new(axes, CasesPerUnit), scope)
{
    private const int CasesPerUnit = 64;

    private readonly Case _middle = CaseProduct.Middle(axes);

    /// <summary>The quantity that a case leaves out. Its name, in lower case, goes in the row.</summary>
    private enum Unknown
    {
        Probability,
        Load,
        Thickness,
    }

    public override IReadOnlyList<Table> Tables => [Table.Of<BeamRow>(), Table.Of<HoleStressRow>()];

    protected override int Illustrations => 1;

    public static Analysis? Read(string name, Section section)
    {
        if (AxisReader.Read(section, All, has => ShapeFault(has, section.Scope)) is not { } axes)
        {
            return null;
        }

        // Where only some combinations are impossible, those become rows with their reason.
        IEnumerable<double>? ValuesOf(Key key) =>
            axes.Any(axis => axis is TableAxis) ? null : axes.OfType<QuantityAxis>().First(axis => axis.Keys[0] == key).Values;
        if (ValuesOf(Diameter)?.Min() >= ValuesOf(Width)?.Max())
        {
            section.Fault(Diameter, "must be less than width: a hole as wide as the strip leaves no beam");
            return null;
        }

        return new BeamAnalysis(name, axes, section.Scope);
    }

    /// <summary>The stress round a beam's hole, degree by degree.</summary>
    public static IEnumerable<HoleStressRow> Rim(HoledBeam beam, string? sample) =>
        Enumerable.Range(0, 91).Select(degrees => new HoleStressRow
        {
            Sample = sample,
            WidthM = beam.WidthM,
            ThicknessM = beam.ThicknessM,
            HoleDiameterM = beam.DiameterM,
            StressConcentration = beam.Hole().Concentration,
            AngleRad = double.DegreesToRadians(degrees),
            StressRatio = beam.Hole().RatioAt(double.DegreesToRadians(degrees)),
        });

    protected override void Compute(Case values, int number, Workbench bench, List<Row> rows)
    {
        BeamRow row = Blank(values, number);
        rows.Add(row);
        row.Status = Solve(row, values, bench) ?? Row.Ok;
    }

    protected override Row Fail(Case values, int number, string reason) => Blank(values, number) with { Status = reason };

    protected override string IllustrationKey(int index) =>
        _middle.Describe(All, Scope, new Fingerprint("rim").Add(Scope.Material)).ToString();

    protected override List<Row> Illustrate(int index, Workbench bench)
    {
        BeamRow row = Blank(_middle, 1);
        return Solve(row, _middle, bench) is null || row.StressConcentration is not null
            ? [.. Rim(BeamOf(row, _middle), null)]
            : [];
    }

    private static BeamRow Blank(Case values, int number)
    {
        double? thickness = LiteKeys.ThicknessOf(values);
        return new()
        {
            Case = number,
            Parameters = values[Parameters]!,
            WidthM = values[Width]!.Value,
            ThicknessM = thickness,
            NominalThicknessM = LiteKeys.NominalOf(values)?.NominalM,
            HoleDiameterM = values[Diameter]!.Value,
            ShearSpanM = values[ShearSpan]!.Value,
            RcssPa = values[LiteKeys.Rcss],
            LoadN = values[Load],
            Probability = values[LiteKeys.Probability],
            DurationS = values[LiteKeys.Duration] ?? LiteKeys.DefaultDurationS,
            TemperatureK = values[LiteKeys.Temperature],
            Humidity = values[LiteKeys.Humidity],
            Solved = UnknownOf(values).ToString().ToLowerInvariant(),
        };
    }

    private static Unknown UnknownOf(Case values)
    {
        if (LiteKeys.ThicknessOf(values) is null)
        {
            return Unknown.Thickness;
        }

        return values.Has(Load) ? Unknown.Probability : Unknown.Load;
    }

    /// <summary>Where the thickness is unknown, its search starts from one that the hole's model takes.</summary>
    private static double ThicknessOf(BeamRow row) => row.ThicknessM ?? (row.HoleDiameterM / 3);

    private static void AddNominalBeam(BeamRow row, BeamRisk risk, HoledBeam solved, double loadN)
    {
        if (NominalThickness.Serving(solved.ThicknessM) is not { } nominal)
        {
            row.Note = Remarks.NoNominalServes;
            return;
        }

        row.NominalThicknessM = nominal.NominalM;
        if (HoleStress.FaultOf(solved.WidthM, nominal.MinimumM, solved.DiameterM) is null)
        {
            row.NominalProbability = Weibull.Probability(risk.LnRisk(solved with { ThicknessM = nominal.MinimumM }, loadN));
        }
    }

    private static void Bound(BeamRow row, Unknown unknown, BeamRisk risk, HoledBeam beam, Uncertainty uncertainty, double lnRisk)
    {
        double load = row.LoadN!.Value;
        ConfidenceInterval bounds;
        switch (unknown)
        {
            case Unknown.Load:
                bounds = risk.Hull(uncertainty, (fit, own) => fit.LoadBounds(beam, lnRisk, own));
                (row.LoadLowN, row.LoadHighN) = bounds;
                break;
            case Unknown.Thickness:
                bounds = risk.Hull(uncertainty, (fit, own) => fit.ThicknessBounds(beam, load, lnRisk, own));
                (row.ThicknessLowM, row.ThicknessHighM) = bounds;
                break;
            default:
                bounds = risk.Hull(uncertainty, (fit, own) => fit.ProbabilityBounds(beam, load, own));
                (row.ProbabilityLow, row.ProbabilityHigh) = bounds;
                break;
        }

        row.Note = Remarks.Join(row.Note, bounds.Low is null || bounds.High is null ? Remarks.BoundBeyond : null);
    }

    private HoledBeam BeamOf(BeamRow row, Case values) =>
        new(row.WidthM, ThicknessOf(row), row.HoleDiameterM, row.ShearSpanM, Scope.Material)
        {
            GivenConcentration = values[Concentration],
        };

    /// <summary>Completes a row, or gives the reason why not.</summary>
    private string? Solve(BeamRow row, Case values, Workbench bench)
    {
        if (HoleStress.FaultOf(row.WidthM, ThicknessOf(row), row.HoleDiameterM) is { } fault)
        {
            return fault;
        }

        if (bench.Resolve(Scope.Sets[row.Parameters]!) is not { } set)
        {
            return Remarks.FitRefused(row.Parameters);
        }

        Exposure exposure = LiteKeys.ExposureOf(values, set.Flaws, null, row.RcssPa);
        HoledBeam beam = BeamOf(row, values);
        var risk = new BeamRisk(Scope.Material, exposure);
        double lnRisk = row.Probability is { } probability ? Weibull.LnRisk(probability) : risk.LnRisk(beam, row.LoadN!.Value);
        row.RcssPa = exposure.RcssPa;
        row.StressConcentration = row.ThicknessM is null ? null : beam.Concentration();
        if (row.Probability is not null && risk.Load(beam, lnRisk) is null)
        {
            return Remarks.RiskAtNoLoad;
        }

        if (row is { ThicknessM: null, LoadN: 0 })
        {
            return Remarks.NoLoadToResist;
        }

        double load = row.LoadN ?? risk.Load(beam, lnRisk)!.Value;
        if (row.ThicknessM is null)
        {
            if (risk.Thickness(beam, load, lnRisk) is not { } solved)
            {
                return "the thickness would be outside the range of the hole's model";
            }

            beam = solved;
            AddNominalBeam(row, risk, beam, load);
        }

        row.ThicknessM = beam.ThicknessM;
        row.LoadN = load;
        row.Probability ??= Weibull.Probability(lnRisk);
        row.StressConcentration = beam.Concentration();
        row.PeakStressPa = load * beam.StressPerLoad;
        row.Note = Remarks.Join(
            row.Note,
            set.Caveat,
            set.Set.HidesRcss && exposure.RcssPa > 0 ? Remarks.RcssTwice : null,
            beam.DiameterM < beam.ThicknessM / 2
                ? "the hole is under half the thickness across, where plate theory fades" : null);
        if (set.Uncertainty is { } uncertainty)
        {
            Bound(row, UnknownOf(values), risk, beam, uncertainty, lnRisk);
        }

        return null;
    }
}
