namespace GlassGrid.Studies.Tables;

/// <summary>The units of the columns of doubles. A column's suffix is its unit, but for the few that are listed here.</summary>
internal static class ColumnUnits
{
    public const string PureNumber = "1";

    /// <summary>The unit of each column that has one, in the table's order.</summary>
    public static OrderedDictionary<string, string> Of(Table table) =>
        new(table.Columns.OfType<ValueColumn<double>>().Select(column => KeyValuePair.Create(column.Name, Of(column.Name))));

    public static string Of(string column) => column switch
    {
        "m" or "own_m" or "without_m" => PureNumber,
        "k_mm_n" => "mm^(2m-2) N^-m; for line flaws mm^(2m-1) N^-m",
        "k_in_lbf" => "in^(2m-2) lbf^-m; for line flaws in^(2m-1) lbf^-m",
        "rate_pa_s" => "Pa/s",
        "rate_n_s" => "N/s",
        "ln_k_si" or "without_ln_k_si" => "ln of metre^(2m-2) N^-m; for line flaws ln of metre^(2m-1) N^-m",
        "reference_value" => "Pa, m or 1, as solved is load, thickness or probability",
        _ => OfSuffix(column[(column.LastIndexOf('_') + 1)..]),
    };

    private static string OfSuffix(string suffix) => suffix switch
    {
        "m" => "m",
        "m2" => "m^2",
        "pa" => "Pa",
        "n" => "N",
        "s" => "s",
        "k" => "K",
        "rad" => "rad",
        _ => PureNumber,
    };
}
