using System.Collections;
using System.Reflection;
using GlassGrid.Mechanics;
using GlassGrid.Strength;
using GlassGrid.Strength.Fitting;
using GlassGrid.Studies.Fits;

namespace GlassGrid.Studies.Tests.Fits;

/// <summary>Finds every field that a fit's settings reach, so one that is left out of the key fails here.</summary>
public class FitKeyTests
{
    private const BindingFlags Own =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>Stored work leaves a sample's name and credit out. The rest follow from others, or no study sets them.</summary>
    private static readonly string[] NotInputs =
    [
        "Sample.Name", "Sample.Credit", "Sample.Kind", "Glazing._lites", "Glazing.Atlas", "Glazing.SolvesFinely",
        "LoadHistory._spectra", "LoadHistory.PeakPa", "LoadHistory.DurationS", "LoadHistory.MostPa", "LoadHistory.LeastPa",
        "MakeUp.Sections", "MakeUp.CavityWidthsM",

        // A specimen is no sealed unit, and its plies have no RCSS of their own.
        "Glazing.CavityClimate", "Ply.RcssPa", "MakeUp.LeastRcssPa",
    ];

    private readonly HashSet<string> _met = [];
    private readonly HashSet<string> _changed = [];

    [Fact]
    public void Every_field_of_the_settings_samples_and_specimens_changes_the_key()
    {
        MakeUp laminate = MakeUp.Parse("5 mm + 0.76 mm pvb + 4 mm").WithShearModulus(1e6);
        var plate = new PlatePiece(new(laminate, 1.5, 1, new(Supports.FourEdges, 0.25)));
        var history = new LoadHistory([new(0, 0), new(60, 5000, Climate.Reference)]);
        Specimen[] specimens =
        [
            Specimen.Recorded(plate, history) with { Origin = new(0.3, 0.2), RcssPa = 2e7 },
            Specimen.Equivalent(new Coupon(1e-4, 0.5), 9e7),
            Specimen.Equivalent(new HoledBeam(0.2, 0.0125, 0.0364, 0.0762) { GivenConcentration = 1.6 }, 9000),
        ];
        Assert.Equal(
            typeof(TestPiece).Assembly.GetTypes().Count(type => type.IsSubclassOf(typeof(TestPiece)) && !type.IsAbstract),
            specimens.Length);

        foreach ((Specimen specimen, SampleKind kind) in specimens.Zip(SampleKind.All))
        {
            var sample = new Sample("north", kind, specimen.Piece, [new("A", specimen, "a note")]);
            var options = new FitOptions { Rcss = RcssChoice.Given(1e7), FatigueExponent = FatigueChoice.Given(12) };
            var settings = new FitSettings([sample], options, Replicates: 100, Seed: 1);

            Assert.Equal(KeyOf(settings), KeyOf(settings with { Samples = [sample with { Name = "south" }] }));
            Assert.All(Variants(settings), one => Assert.True(KeyOf((FitSettings)one.Value) != KeyOf(settings), one.Path));
        }

        // A field that is null in all the examples above needs a value there.
        Assert.Empty(_met.Except(_changed));
        Assert.Contains("Edges.Fixity", _changed);
        Assert.Contains("Interlayer.ShearModulusPa", _changed);
    }

    private static string KeyOf(FitSettings settings)
    {
        var fit = new FitAnalysis("fit", settings);
        return fit.KeyOf(fit.Units - 1);
    }

    private static IEnumerable<FieldInfo> FieldsOf(Type? type) =>
        type is null ? [] : [.. type.GetFields(Own), .. FieldsOf(type.BaseType)];

    /// <summary>Copies of a value, each with one number, flag or text changed somewhere within it.</summary>
    private IEnumerable<(string Path, object Value)> Variants(object? value) => value switch
    {
        null => [],
        double number => [("", number + 0.125)],
        int number => [("", number + 1)],
        long number => [("", number + 1)],
        bool flag => [("", !flag)],
        string text => [("", text + "x")],
        Enum choice => Enum.GetValues(choice.GetType()).Cast<object>().Except([choice]).Select(other => ("", other)),
        IEnumerable items => OfItems([.. items.Cast<object>()]),
        _ => OfFields(value),
    };

    private IEnumerable<(string Path, object Value)> OfItems(object[] items)
    {
        for (int i = 0; i < items.Length; i++)
        {
            foreach ((string path, object changed) in Variants(items[i]))
            {
                var copy = Array.CreateInstance(changed is Layer ? typeof(Layer) : changed.GetType(), items.Length);
                Array.Copy(items, copy, items.Length);
                copy.SetValue(changed, i);
                yield return ($"[{i}]{path}", copy);
            }
        }
    }

    private IEnumerable<(string Path, object Value)> OfFields(object value)
    {
        foreach (FieldInfo field in FieldsOf(value.GetType()))
        {
            string name = $"{field.DeclaringType!.Name}.{field.Name.TrimStart('<').Split('>')[0]}";
            if (NotInputs.Contains(name))
            {
                continue;
            }

            _met.Add(name);
            foreach ((string path, object changed) in Variants(field.GetValue(value)))
            {
                object copy = typeof(object).GetMethod(nameof(MemberwiseClone), Own)!.Invoke(value, null)!;
                field.SetValue(copy, changed);
                _changed.Add(name);
                yield return ($" {name}{path}", copy);
            }
        }
    }
}
