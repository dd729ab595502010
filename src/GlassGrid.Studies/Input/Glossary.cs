using System.Collections.Concurrent;
using GlassGrid.Studies.Input.Titles;

namespace GlassGrid.Studies.Input;

/// <summary>What laboratories, schedules and loggers call each column.</summary>
internal static class Glossary
{
    private const string Failure = "failure|fail|break|breaking|breakage|fracture|rupture|burst";
    private const string Piece = "specimen|sample|panel|pane|plate|lite|light|test|coupon|piece|beam";
    private const string Pieces = "specimens|samples|panels|panes|plates|lites|tests|coupons|pieces|beams";
    private const string Unbroken =
        "survived survivor censored unbroken not_broken intact no_break no_failure did_not_break runout";
    private const string Broke = "broken broke break failed failure fractured";
    private const string Survival = "a flag for specimens that did not break";

    /// <summary>Spelling out a column's synonyms costs more than reading a small table, so it is done once.</summary>
    private static readonly ConcurrentDictionary<(string Key, Dimension Dimension), ColumnWords> WordsByKey = new();

    public static ColumnWords Specimen { get; } =
        new($"{Piece}+|id|no|nr|number|name|ref|label id label mark name serial+|no|number no nr probe+|nr");

    public static ColumnWords FailureLoad { get; } = new(
        $"{Failure}|ultimate|peak|max|maximum|final+load|pressure|force load|pressure|force+at|to|+{Failure}|max "
        + "p|q|f+max|fail|f|u|ult bruch+last|druck|kraft charge|pression|force+de|à+rupture carga|presión+de+rotura",
        "load pressure force p q f");

    public static ColumnWords FailureStress { get; } = new(
        $"{Failure}|ultimate|peak|max|maximum|flexural|bending+stress|strength stress+at+{Failure} "
        + "strength mor modulus_of_rupture bruchspannung biegefestigkeit",
        "stress sigma σ");

    public static ColumnWords FailureTime { get; } = new(
        $"time|duration+to|at|of|until+{Failure} {Failure}+time test|load|loading|ramp+duration elapsed+|time duration ttf "
        + "t+f|fail bruchzeit zeit_bis_bruch temps_de_rupture tiempo_de_rotura",
        "time t test_time zeit");

    public static ColumnWords OriginX { get; } = Origin("x");

    public static ColumnWords OriginY { get; } = Origin("y");

    public static ColumnWords EquivalentLoad { get; } = new("equivalent|equiv|eq+|failure+load|pressure");

    public static ColumnWords HistoryFile { get; } = new("load|pressure|time+history+|file");

    public static ColumnWords Count { get; } = new(
        $"quantity qty pcs multiplicity replicates repeats repetitions anzahl stückzahl quantité cantidad {Piece}+count "
        + $"number|no|num|n|count|quantity+|of+{Pieces}")
    {
        Subject = "a count",
        Hints = "count_ counts_ cnt_ quantit qty pcs_ multiplic replic repeat repetit occurrence number_of no_of num_of "
            + "how_many tally anzahl",
        DoubtfulTitles = "n number num nb freq frequency weight weights amount reps times copies specimens samples pieces",
    };

    public static ColumnWords Survived { get; } = new(
        "survivor survival unbroken not_broken intact no_break did_not_break runout")
    {
        Subject = Survival,
        Opposite = "broken",
        Yes = Unbroken,
        No = Broke,
        Hints = "surviv cens unbroken intact runout run_out suspen no_break no_fail not_fail not_break withst zensiert",
        DoubtfulTitles = "status state outcome result test_result test_status test_outcome pass passed pass_fail held stopped",
    };

    public static ColumnWords Censored { get; } = new("is|right+censored suspended")
    {
        Subject = Survival,
        Opposite = "broken",
        Yes = Unbroken,
        No = Broke,
    };

    public static ColumnWords Broken { get; } = new("|is|has+broke|broken|failed|fractured event+|observed uncensored gebrochen")
    {
        Subject = "a flag for specimens that broke",
        Opposite = "survived",
        Yes = Broke,
        No = Unbroken,
        Hints = "broke failed fractured failure_flag event_flag event_indicator",
        DoubtfulTitles = "failure fail break breakage fracture observed",
    };

    public static ColumnWords Exclude { get; } =
        new("|is+excluded|omitted|rejected|discarded|invalid omit reject discard ignore ignored skip")
        {
            Subject = "a flag for specimens to leave out",
            Opposite = "include",
            Yes = "x exclude excluded omit invalid rejected",
            No = "include included valid",
            Hints = "exclu excl_ omit reject discard invalid outlier abort void ignor skip disregard do_not_use leave_out",
            DoubtfulTitles = "drop dropped remove removed bad flag flagged",
        };

    public static ColumnWords Include { get; } = new("|is+included|valid valid_test use_in_fit")
    {
        Subject = "a flag for specimens to fit",
        Opposite = "exclude",
        Yes = "include included valid",
        No = "exclude excluded omit invalid rejected",
        Hints = "include valid_ validity",
        DoubtfulTitles = "use used usable keep accept accepted ok good",
    };

    public static ColumnWords Time { get; } = new(
        "time_stamp date+|and+time time_of_day clock+|time elapsed+|time time_elapsed run|test|local|utc|relative+time "
        + "zeit uhrzeit zeitstempel temps tiempo",
        "t");

    public static ColumnWords Date { get; } = new("datum fecha");

    public static ColumnWords RecordedLoad { get; } = new(
        "|wind|net|applied|measured|chamber|differential|diff|test+pressure|load|force druck last kraft pression presión",
        "p q f dp");

    public static ColumnWords Interlayer { get; } = new("interlayer+type|kind|material material type kind film");

    public static ColumnWords InterlayerTemperature { get; } = new("|interlayer+temp|temperature temperatur", "t");

    public static ColumnWords InterlayerDuration { get; } = new("load+duration|time duration_of_load time lastdauer", "t");

    private static ColumnWords Rcss { get; } = new(
        "residual+|compressive+|surface+stress|compression surface+|pre|compressive+compression|stress pre+stress|compression "
        + "measured|min|minimum+rcss vorspannung")
    {
        Subject = "a residual compressive surface stress",
        Hints = "rcs residual compressi precompress prestress pre_stress surface_stress temper_ tempered tempering toughen "
            + "heat_treat heat_strength gasp scalp vorspann eigenspann",
    };

    /// <summary>The words for the column of a key; none where only its name will do.</summary>
    public static ColumnWords Of(string key, Dimension dimension) =>
        WordsByKey.GetOrAdd((key, dimension), column => WordsOf(column.Key, column.Dimension));

    private static ColumnWords WordsOf(string key, Dimension dimension) => key switch
    {
        "long" => new("long|longer+side|edge|dimension|span |glass|pane|panel|lite+length|height länge höhe", "a l h"),
        "short" => new("short|shorter+side|edge|dimension|span |glass|pane|panel|lite+width breadth breite", "b w"),
        "thickness" => new(
            "actual|true|measured|mean|average|avg|glass|plate|pane|specimen+thickness|thk thickness+actual|measured thk dicke",
            "t"),
        "nominal_thickness" => new("nominal nom|nominal+thickness|thk thickness+nominal|nom glass|pane+thickness thk dicke", "t"),
        "load" when dimension == Dimension.Force => new("|total|applied+force total|applied|design+load", "p f"),
        "load" => new("|design|wind|design_wind|uniform|applied|lateral+pressure|load|suction windlast", "p q dp"),
        "probability" => new($"probability|prob+|of+{Failure} {Failure}+probability prob pb pf pob"),
        "duration" => new("load+duration duration_of_load"),
        "temperature" => new("|air|ambient|glass+temp|temperature temperatur", "t"),
        "humidity" => new("rh rel|relative+humidity"),
        "supports" => new("support support|edge+condition|conditions"),
        "parameters" => new("parameter_set flaw_parameters"),
        "width" => new("beam|strip|specimen+width breadth", "b w"),
        "hole_diameter" => new("hole+|dia|diam|size diameter dia", "d"),
        "rcss" => Rcss,
        "glazing" => new("|glass|glazing+make_up|build_up aufbau glasaufbau"),
        "shear_modulus" => new("interlayer+|shear+modulus shear_relaxation_modulus schubmodul", "g"),
        "interlayer_temperature" => new("interlayer|pvb+temp|temperature"),
        "cavity_temperature" => new("cavity|gas+temp|temperature"),
        "air_pressure" => new("barometric|atmospheric+pressure"),
        _ => ColumnWords.None,
    };

    /// <summary>A column of quantities.</summary>
    public static ColumnSpec Quantity(string name, Dimension dimension, ColumnWords words) =>
        new(name, CellKind.Quantity, dimension) { Words = words, LeastLikely = LeastLikely(name, dimension) };

    /// <summary>In SI, the least that a key's value is likely to be; 0 where it may be as small as any.</summary>
    public static double LeastLikely(string key, Dimension dimension) => (key, dimension) switch
    {
        ("rcss" or "reference_rcss" or "fitted_on_rcss" or "failure_stress", _) => 1e6,
        ("thickness" or "nominal_thickness" or "hole_diameter", _) => 0,
        ("altitude", _) => 10,
        ("shear_modulus", _) => 1e4,
        (_, Dimension.Length) => 0.02,
        (_, Dimension.Area) => 1e-5,
        (_, Dimension.Pressure) => 100,
        (_, Dimension.Force) => 50,
        _ => 0,
    };

    private static ColumnWords Origin(string axis) => new(
        $"{Failure}|crack|+|origin|location|position+{axis} {axis}+origin|coordinate|coord|position|pos|location|{Failure}");
}
