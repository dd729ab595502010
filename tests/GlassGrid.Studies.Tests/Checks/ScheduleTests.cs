using GlassGrid.Studies.Rows;
using static GlassGrid.Studies.Tests.Analyses.Written;

namespace GlassGrid.Studies.Tests.Checks;

[Long]
public class ScheduleTests
{
    private const string Header = "Mark;Width (mm);Height (mm);Thickness (mm);Glass type;Pressure (kPa);Suction (kPa)";
    private const string Glass = "width = '1 m'\nheight = '1.5 m'\nthickness = '6 mm'\npressure = '1 kPa'";

    [Fact]
    public void A_european_schedule_is_read_as_it_is_kept()
    {
        CheckRow[] rows = Check("", $"""
            Glazing schedule, revision C;;;;;;;;;

            {Header};Deflection limit (mm);Qty;Note
            Level 1;;;;;;;;;
            001;1200;1500;6;Annealed;1,2;-1,6;12,5;4;obscure
            1.10;1200;1500;6;Heat-strengthened;1,2;1,6;L/175;2;
            =A1;1200;1500;6;Toughened;;1,6;;;"a; b"
            ;1200;1500;6;;1,2;-;span/60;1;
            Total;;;;;;;;8;
            """);

        Assert.Equal(["001", "1.10", "=A1", "row 8"], rows.Select(row => row.Mark));
        Assert.Equal(["6 mm AN", "6 mm HS", "6 mm FT", "6 mm"], rows.Select(row => row.Glazing));
        Assert.Equal([0, 24e6, 69e6, 0], rows.Select(row => row.RcssPa));
        Assert.Equal([1600, 1600, 1600, null], rows.Select(row => row.SuctionPa));
        Assert.Equal([0.0125, 1.2 / 175, null, 1.2 / 60], rows.Select(row => row.DeflectionLimitM));
        Assert.Equal([4, 2, 1, 1], rows.Select(row => row.Quantity));
        Assert.Equal(new("Note (schedule)", "a; b"), rows[2].Others.Single());
        Assert.All(rows, row => Assert.Equal(0.00556, row.ThicknessM));
    }

    [Fact]
    public void An_american_schedule_is_read_as_it_is_kept()
    {
        CheckRow[] rows = Check("", """"
            Window ID,No.,Width,Height,Thickness,Type,Positive Pressure (psf),Negative Pressure (psf),Edge support
            A,2,"5'-6""",4 ft,"1/4""",HS,30,-40,4 sides
            B,12,"5' 6 1/2""",5 ft 6 in,3/8 in,Tempered,30,-40,Top & bottom
            """");

        Near.Relative(66 * 0.0254, rows[0].WidthM, 1e-12);
        Near.Relative(66.5 * 0.0254, rows[1].WidthM, 1e-12);
        Near.Relative(40 * 47.880259, rows[1].SuctionPa, 1e-7);
        Assert.Equal(
            [("A", 2, "6 mm HS", "four-edges"), ("B", 12, "10 mm FT", "top-bottom")],
            rows.Select(row => (row.Mark, row.Quantity, row.Glazing, row.Supports)));
    }

    [Theory]
    [InlineData("No.,Floor\n1,a\n2,a\n3,a", "3", 1)]
    [InlineData("No.,Mark\n1,a\n2,b\n3,c", "c", 1)]
    [InlineData("No.,Mark\n4,a\n2,b\n3,c", "c", 3)]
    public void A_column_No_is_the_quantity_unless_it_numbers_the_rows(string columns, string mark, int quantity)
    {
        string table = string.Join('\n', columns.Split('\n').Select((line, i) => line + (i == 0 ? ",suction_kpa" : ",1")));

        CheckRow last = Check(Glass, table)[^1];

        Assert.Equal((mark, quantity), (last.Mark, last.Quantity));
    }

    /// <summary>The first three marks are numbers, of which the formats 000 and 0.00 pad two.</summary>
    [Theory]
    [InlineData("xlsx")]
    [InlineData("ods")]
    public void A_workbooks_marks_stay_as_it_shows_them(string format)
    {
        CheckRow[] rows = Check($"cases = '{Repository.PathOf($"tests/data/schedules/padded-marks.{format}")}'");

        Assert.Equal([("001", 2), ("1.1", 3), ("1.10", 4), ("=A1", 5)], rows.Select(row => (row.Mark, row.Quantity)));
    }

    [Fact]
    public void An_opening_keeps_its_number_under_every_set()
    {
        CheckRow[] rows = Check(Glass + "\nparameters = ['e1300', 'abiassi-new']", "Mark,Floor\nA,1\nB,2");

        Assert.Equal([(1, "A", "1"), (1, "A", "1"), (2, "B", "2"), (2, "B", "2")],
            rows.Select(row => (row.Opening, row.Mark, row.Others[0].Text)));
    }

    [Theory]
    [InlineData("", "W2;1000;1500;6;Wired;1;1", "lites.csv:3: glass_type: \"Wired\" is no known glass type")]
    [InlineData("", "W2;1000;1500;6;Laminated;1;1", "lites.csv:3: glass_type is laminated, which a thickness alone")]
    [InlineData("", "W2;1000;1500;25;IGU;1;1", "lites.csv:3: glass_type is insulating, which a thickness alone")]
    [InlineData("", "W1;1000;1500;6;HS;1;1", "lites.csv:3: the mark \"W1\" is also on line 2")]
    [InlineData("", "W2;1000;1500;6,38;AN;1;1", "lites.csv:3: thickness is no nominal thickness")]
    [InlineData("", "W2;1000;1500;6;AN;-1;1", "lites.csv:3: pressure must not be negative")]
    [InlineData("", "W2;1000;1500;6;AN;;", "lites.csv:3: this row needs pressure or suction")]
    [InlineData("", "W2;;;;;;", "lites.csv:3: this row needs width and height")]
    [InlineData(";Remarks", "W2;1000;1500;6;AN;1;1;clear laminated", "lites.csv:3: column \"Remarks\" says")]
    [InlineData(";RCSS (MPa)", "W2;1000;1500;6;AN;1;1;69", "lites.csv:3: glass_type is AN, but the rcss")]
    [InlineData(";Defl. criterion", "W2;1000;1500;6;AN;1;1;L/60", "lites.csv:1: column \"Defl. criterion\" looks like")]
    public void A_mistake_is_named_with_its_row(string title, string line, string start)
    {
        string table = $"{Header}{title}\nW1;1000;1500;6;AN;1;1{(title.Length > 0 ? ";" : "")}\n{line}";

        Assert.StartsWith(start, Assert.Single(Mistakes("[check.c]\ncases = 'lites.csv'", table)), StringComparison.Ordinal);
    }

    [Fact]
    public void A_load_under_an_unknown_title_is_not_passed_over()
    {
        const string Table = "Mark,Pressure (kPa),Lee side (kPa)\nA,1,3";

        Assert.Contains(
            "may be a design load", Mistakes($"[check.c]\ncases = 'lites.csv'\n{Glass}", Table)[0], StringComparison.Ordinal);
        Assert.Equal(3000, Check(Glass + "\ncolumns = { suction = 'Lee side' }", Table)[0].SuctionPa);
    }
}
