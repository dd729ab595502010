using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Results;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Sweeps;

/// <summary>What sweeps and comparisons say alike of their cases.</summary>
internal static class LiteWording
{
    /// <summary>"1600 × 1000 mm, duration 3 s", in the primary unit.</summary>
    public static string Inputs(LiteRow row, IEnumerable<LiteColumn> columns, UnitSystem units) => string.Join(
        ", ",
        columns.Where(column => column.Show(row, units.Primary()) is not null)
            .Select(column => column.IsSide
                ? GlassWording.Size(row.LongM, row.ShortM, units)
                : $"{column.Noun} {column.Show(row, units.Primary())}")
            .Distinct());

    /// <summary>The inputs that every case shares.</summary>
    public static IEnumerable<(string Name, string? Value)> Constants(SweepDigest sweep, UnitSystem units) => sweep.Columns
        .Where(spread => !spread.Varies && !spread.Computed)
        .Select(spread => (spread.Column.Title, spread.Column.Show(spread.Lowest!, units)));

    public static TableColumn<LiteRow> Column(LiteColumn column, string title, UnitSystem units) => new(
        new(title, column.Number is not null, column == LiteColumn.Nominal ? "" : column.Measure.Symbols(units)),
        row => column.Show(row, units, symbols: false));
}
