using GlassGrid.Reports.MakeUps;
using GlassGrid.Reports.Sections;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Reports.Methods;

/// <summary>Collects what a report's analyses use of laminates, sealed units and simplified methods, and words it.</summary>
internal sealed class GlazingMethods
{
    private readonly HashSet<SimplifiedMethod> _methods = [];
    private bool _hasLaminates;
    private bool _hasUnits;
    private bool _usesPublishedModuli;

    public bool IsEmpty => !_hasLaminates && !_hasUnits && _methods.Count == 0;

    public void Add(string? glazing)
    {
        if (MakeUpWording.Parse(glazing) is { } makeUp)
        {
            _hasLaminates |= makeUp.IsLaminated;
            _hasUnits |= makeUp.IsSealed;
        }
    }

    public void Add(IEnumerable<ICarryingRow> rows)
    {
        foreach (CarriedValues values in rows.Select(row => row.Carried))
        {
            Add(values[GlazingKeys.Glazing]);
            _usesPublishedModuli |=
                values[GlazingKeys.InterlayerTemperature] is not null && values[GlazingKeys.InterlayerTable] is null;
        }
    }

    public void Add(SimplifiedMethod method) => _methods.Add(method);

    public string Paragraph(Bibliography works) => Section.Sentences(
    [
        _hasLaminates
            ? "The plies of a laminate had one common deflection, and its interlayers carried only shear, with one elastic "
                + "modulus for the whole load. Viscoelastic memory, and strength after a ply breaks, were left out."
            : null,
        _usesPublishedModuli
            ? "Moduli that were not given are typical ones for the temperature and duration, from the NCSEA's Engineering "
                + "Structural Glass Design Guide."
            : null,
        _hasUnits
            ? "Each cavity held a fixed mass of ideal gas within an edge seal that does not give, and each lite bore the "
                + "difference of the pressures on its two sides. Wind acted on the outer face only."
            : null,
        _hasLaminates || _hasUnits
            ? "The risk was summed over every surface, so a probability is that of any ply breaking."
            : null,
        .. _methods.Order().Select(method => Describe(method, works.Cite("ASTM E1300"))),
    ]);

    private static string Describe(SimplifiedMethod method, string standard) => method switch
    {
        SimplifiedMethod.Standard =>
            $"By the simplified procedure of {standard}, a lite resists its annealed load resistance, times a type factor, over "
                + "its share t³/Σt³ of the load, and a unit resists the least of these. The annealed resistances were the "
                + "model's own and not the standard's charts, t was the thickness of all a lite's glass, and "
                + "climate was left out.",
        SimplifiedMethod.EffectiveThickness =>
            $"By the effective-thickness method of Wölfel and Bennison, in appendix X9 of {standard}, a laminate resists what a "
                + "monolithic lite of its thickness for stress does. That lite was solved by the same model.",
    };
}
