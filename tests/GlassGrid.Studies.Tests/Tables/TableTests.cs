using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Tests.Tables;

public class TableTests
{
    [Fact]
    public void Columns_are_snake_cased_with_a_derived_row_first()
    {
        Assert.Equal(["parameters", "m", "ln_k_si", "k_mm_n", "k_in_lbf"], Names<ParameterRow>().Take(5));
        Assert.Equal(["sweep", "case", "parameters", "supports", "long_m"], Names<SweepRow>().Take(5));
    }

    [Fact]
    public void A_table_is_found_by_its_name()
    {
        Assert.Same(Table.Of<ChartSheetRow>(), Table.Named("chart_sheets"));
        Assert.Contains(Table.Of<SweepRow>(), Table.All);
        Assert.Throws<InvalidDataException>(() => Table.Named("sweep"));
    }

    [Fact]
    public void A_column_gives_the_value_of_a_row()
    {
        var row = new MixedRow { Text = "a", Number = 1.5, Count = 7, MaybeFlag = true };
        Assert.Equal(
            ["a", 1.5, null, 7L, null, false, true], Table.Of<MixedRow>().Columns.Select(column => column.ValueOf(row)));
    }

    private static IEnumerable<string> Names<TRow>()
        where TRow : Row => Table.Of<TRow>().Columns.Select(column => column.Name);
}
