using System.Text;
using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

public class TableLayoutTests
{
    [Theory]
    [InlineData("Specimen,Failure,Nominal\n,load (Pa),thickness (mm)\nA 1,2500,6\nA 2,,10")]
    [InlineData("Specimen,Failure load,Nominal thickness\nNo.,Pa,mm\nA 1,2500,6\nA 2,,10")]
    [InlineData("Series 4\n,Failure,Nominal\nSpecimen,load,thickness\n-,[Pa],[mm]\nA 1,2500,6\nA 2,,10")]
    [InlineData(",Measured,\nSpecimen,Failure load (Pa),Nominal thickness (mm)\nA 1,2500,6\nA 2,,10")]
    [InlineData("Specimen,Failure load (Pa),Nominal (mm)\n,Pa,thickness\nA 1,2500,6\nA 2,,10")]
    [InlineData("""
        Specimen   Failure load (Pa)   Nominal thickness (mm)
        --------   -----------------   ----------------------
        A 1        2500                6
        A 2                            10
        """)]
    [InlineData("""
        Tests of 5 March

        Specimen Failure load (Pa) Nominal thickness (mm)
             A 1              2500                      6
             A 2                                       10
        """)]
    [InlineData("""
        Specimen   Failure load   Nominal thickness
                   Pa             mm
        A 1        2500           6
        # a remark that runs across the columns
        A 2        -              10
        """)]
    [InlineData("""
        specimen  failure_load  nominal_thickness
        A 1       2.5 kPa       6 mm
        A 2                     10 mm
        """)]
    [InlineData("# specimen failure_load_pa nominal_thickness_mm\n\"A 1\" 2500 6\n\"A 2\" NA 10")]
    [InlineData("| specimen | failure_load_pa | nominal_thickness_mm |\n|---|---:|---:|\n| A 1 | 2500 | 6 |\n| A 2 | | 10 |")]
    public void Stacked_headers_and_aligned_text_read_as_the_clean_file(string text)
    {
        var table = Tables.Read(text).Good();
        Assert.Equal([2500, null], table.Numbers("failure_load"));
        Assert.Equal([0.006, 0.01], table.Numbers("nominal_thickness"));
        Assert.Equal("A 2", table.Text("specimen", 1));
    }

    [Fact]
    public void A_group_lends_its_unit_to_its_columns()
    {
        var table = Tables.Read("Size (mm),,Load\nlong,thickness,kPa\n1200,6,2").Good();
        Assert.Equal([1.2, 0.006, 2000], table.Columns.Select(column => table.Number(column, 0)));
    }

    [Theory]
    [InlineData("Failure load,Origin (in),\npsf,x,y\n225,1,2")]
    [InlineData("Failure,Origin,\nload,x,y\npsf,in,in\n225,1,2")]
    [InlineData("""
        Specimen   Failure load   Origin
                   (psf)          x (in)   y (in)
        1          225            1        2
        """)]
    public void The_y_under_a_group_is_no_year(string text)
    {
        var request = new TableRequest(SpecimenTable.Columns(new PlateKind()));
        var table = UserTable.Read("t", Encoding.UTF8.GetBytes(text), request, new Problems());
        Assert.Equal([0.0508], table!.Numbers("origin_y"));
    }

    [Theory]
    [InlineData("long_mm  load_pa  rcss_pa\n1 200", "does not line up")]
    [InlineData("long_mm  load_pa  rcss_pa\n1 200             5", "does not line up")]
    [InlineData("long_mm thickness_mm load_pa\n1600.25 2100.5 6 7", "does not line up")]
    [InlineData("long_mm thickness_mm load_pa\n1600.125 2100", "does not line up")]
    [InlineData("long_mm  load_pa\n1  2  3  4", "does not line up")]
    public void An_aligned_row_that_could_be_shifted_is_a_problem(string text, string cause) => Tables.Read(text).Fails(2, cause);

    [Theory]
    [InlineData("specimen,load_pa\n1,10\n#2,99\n3,30", "line 3")]
    [InlineData("specimen,load_pa\n1,10\n# 2,99\n3,30", "line 3")]
    [InlineData(",specimen,load_pa\n,1,10\n,#2,99\n,3,30", "line 3")]
    [InlineData("specimen,load_pa\nnorth,10\n#lite 2,99\nsouth,30", "line 3")]
    [InlineData("specimen,load_pa\n#1,10\n##2,99\n#3,30", "line 3")]
    [InlineData("load_pa,long_mm\n10,1\n#99,1\n#98,1\n#97\n30,1", "lines 3-5")]
    [InlineData("specimen  load_pa\n1         10\n# 2       99\n3         30", "line 3")]
    public void A_row_struck_out_with_a_hash_is_left_out_with_a_warning(string text, string lines)
    {
        var read = Tables.Read(text);
        Assert.Equal([10, 30], read.Good().Numbers("load"));
        Assert.Contains($"left out {lines},", Assert.Single(read.Problems.Warnings));
    }

    [Fact]
    public void A_hash_may_also_start_names()
    {
        Assert.Equal([10, 30], Tables.Read("specimen,load_pa\n#1,10\n#2,30").Good().Numbers("load"));
        var mixed = Tables.Read("specimen,load_pa\n#1,10\n#2,30\nB1,20");
        Assert.Equal([2, 3], mixed.Problems.All.Select(problem => problem.Line));
    }

    [Theory]
    [InlineData("specimen,load_kpa,time_s,note\n1,2.4,50,edge\n2,2,5,60\n3,3.1,44,", 3)]
    [InlineData("specimen,load_kpa,time_s,note\n1,2,50,\n2,2,5,60\n3,3,44,", 3)]
    [InlineData("specimen,load_kpa,time_s,rcss_mpa\n1,2.4,50,\n2,2,5,60\n3,3.1,44,", 3)]
    [InlineData("long_mm,load_kpa,rcss_mpa\n1600,2.1,\n1500,1,75", 3)]
    [InlineData("long_mm,load_kpa,note\n1600,2.1,\n1500,2,25", 3)]
    [InlineData("specimen,load_kpa,time_s,note\n1,2,5,60", 2)]
    [InlineData("specimen,load_kpa,time_s,rcss_mpa\n1,2,5,60,", 2)]
    public void A_decimal_comma_does_not_shift_a_row_into_an_empty_column(string text, int line) =>
        Tables.Read(text).Fails(line, "decimal comma has split");

    [Theory]
    [InlineData("long_mm,load_kpa,rcss_mpa\n1600,2.1,\n1500,2,69")]
    [InlineData("long_mm,thickness_mm,load_pa,rcss_mpa\n1600,6,2100,\n2400,12,5000,69")]
    [InlineData("long_mm,thickness_mm,load_pa\n1600,6,2100,\n2400,6,1750,")]
    [InlineData("specimen,load_psf,time_s,note\n1,225,64,\n2,189,50,3")]
    [InlineData("time_s,load_pa\n0,15,\n1,25,")]
    public void Whole_numbers_side_by_side_are_no_split(string text) => Assert.Equal(2, Tables.Read(text).Good().RowCount);
}
