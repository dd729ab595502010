using System.Collections.Concurrent;
using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Sweeps;

/// <summary>The values of a case's keys that apply to its make-up. The others are null.</summary>
internal readonly record struct GlazingInputs(string Text)
{
    public double? GivenModulusPa { get; init; }

    public double? InterlayerTemperatureK { get; init; }

    public double? DurationS { get; init; }

    public string? InterlayerTable { get; init; }

    public string? ProtectedParameters { get; init; }

    public CavityClimate? Climate { get; init; }

    public double? AltitudeM { get; init; }
}

/// <summary>The make-up that a case gives as <c>glazing</c>, with its shear moduli and the climate of its cavities.</summary>
internal sealed class CaseGlazing
{
    private readonly GlazingInputs _inputs;

    /// <summary>Why there is no shear modulus, if there is none.</summary>
    private readonly string? _lack;

    public CaseGlazing(GlazingInputs inputs, MakeUp written, InterlayerFile table)
    {
        _inputs = inputs;
        MakeUp = written;
        ThicknessM = written.GlassThicknessM;
        NominalThicknessM = written.IsMonolithic ? written.Plies[0].NominalThicknessM : null;
        Dictionary<InterlayerKind, double> moduliPa = [];
        foreach (InterlayerKind kind in written.Layers.OfType<Interlayer>().Select(film => film.Kind).Distinct())
        {
            double? modulusPa = inputs.GivenModulusPa
                ?? table.ShearModulusPa(kind, inputs.InterlayerTemperatureK!.Value, inputs.DurationS!.Value);
            if (modulusPa is null)
            {
                _lack = table.WhyNoModulus(kind);
                return;
            }

            moduliPa[kind] = modulusPa.Value;
        }

        MakeUp = written.WithShearModulus(kind => moduliPa[kind]);
        ShearModulusPa = MakeUp.CommonShearModulusPa();
        Note = moduliPa.Values.Select(Remarks.OfShearModulus).FirstOrDefault(note => note is not null);
    }

    /// <summary>It has its shear moduli, unless <see cref="RefusalOn"/> says otherwise.</summary>
    public MakeUp MakeUp { get; }

    /// <summary>The same with no ply of a treatment of its own, so that all have the exposure's RCSS.</summary>
    public MakeUp Untreated => field ??= MakeUp.WithoutTreatments();

    /// <summary>Of all its glass.</summary>
    public double ThicknessM { get; }

    /// <summary>Null for several plies.</summary>
    public double? NominalThicknessM { get; }

    /// <summary>Null unless it has interlayers, and all have the same.</summary>
    public double? ShearModulusPa { get; }

    /// <summary>A warning for a modulus that looks like a slip.</summary>
    public string? Note { get; }

    public CavityClimate Climate => _inputs.Climate ?? CavityClimate.AsSealed;

    public string? ProtectedParameters => _inputs.ProtectedParameters;

    /// <summary>Why it has no result at any size or load; null if it may have one.</summary>
    public string? RefusalOn(Edges edges) => MakeUp.Suits(edges) ? _lack : Remarks.SealedNeedsFourEdges;

    /// <summary>Adds the values that were used, for a row of results.</summary>
    public CarriedValues AddTo(CarriedValues carried) => carried
        .With(GlazingKeys.Glazing, _inputs.Text)
        .With(GlazingKeys.InterlayerTemperature, _inputs.InterlayerTemperatureK)
        .With(GlazingKeys.InterlayerTable, _inputs.InterlayerTable)
        .With(GlazingKeys.ShearModulus, ShearModulusPa)
        .With(GlazingKeys.ProtectedParameters, ProtectedParameters)
        .With(GlazingKeys.SealedTemperature, _inputs.Climate?.SealedTemperatureK)
        .With(GlazingKeys.SealedPressure, _inputs.Climate?.SealedPressurePa)
        .With(GlazingKeys.CavityTemperature, _inputs.Climate?.TemperatureK)
        .With(GlazingKeys.AirPressure, _inputs.Climate?.AirPressurePa)
        .With(GlazingKeys.Altitude, _inputs.AltitudeM);
}

/// <summary>The make-ups of a study. They are costly to build, so cases that have the same one share it. Thread-safe.</summary>
internal sealed class GlazingCatalogue(IReadOnlyDictionary<string, InterlayerFile?> tables)
{
    /// <summary>A sweep may have a modulus of its own for every case. Past this many the catalogue starts afresh.</summary>
    private const int MostKept = 4096;

    private readonly ConcurrentDictionary<string, MakeUp> _written = new();
    private readonly ConcurrentDictionary<GlazingInputs, CaseGlazing> _built = new();

    /// <summary>Null for a case that has no <c>glazing</c>.</summary>
    public CaseGlazing? Of(Case values)
    {
        if (values[GlazingKeys.Glazing] is not { } text)
        {
            return null;
        }

        MakeUp written = _written.GetOrAdd(text, MakeUp.Parse);
        GlazingInputs inputs = InputsOf(values, text, written);
        if (_built.TryGetValue(inputs, out CaseGlazing? known))
        {
            return known;
        }

        if (_built.Count >= MostKept)
        {
            _built.Clear();
        }

        InterlayerFile table = inputs.InterlayerTable is { } name ? tables[name]! : InterlayerFile.Published;
        return _built.GetOrAdd(inputs, new CaseGlazing(inputs, written, table));
    }

    private static GlazingInputs InputsOf(Case values, string text, MakeUp written)
    {
        bool usesTable = written.IsLaminated && !values.Has(GlazingKeys.ShearModulus);
        return new(text)
        {
            GivenModulusPa = written.IsLaminated ? values[GlazingKeys.ShearModulus] : null,
            InterlayerTemperatureK = usesTable ? GlazingKeys.InterlayerTemperature.ValueIn(values) : null,
            DurationS = usesTable ? LiteKeys.Duration.ValueIn(values) : null,
            InterlayerTable = usesTable ? values[GlazingKeys.InterlayerTable] : null,
            ProtectedParameters = written.IsMonolithic ? null : values[GlazingKeys.ProtectedParameters],
            Climate = written.IsSealed ? ClimateOf(values) : null,
            AltitudeM = written.IsSealed ? values[GlazingKeys.Altitude] : null,
        };
    }

    private static CavityClimate ClimateOf(Case values) =>
        new(GlazingKeys.SealedTemperature.ValueIn(values)!.Value, GlazingKeys.SealedPressure.ValueIn(values)!.Value)
        {
            TemperatureK = GlazingKeys.CavityTemperature.ValueIn(values)!.Value,
            AirPressurePa = GlazingKeys.AirPressure.ValueIn(values)!.Value,
        };
}
