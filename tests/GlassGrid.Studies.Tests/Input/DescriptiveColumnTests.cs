using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tests.Analyses;
using static GlassGrid.Studies.Tests.Analyses.Written;

namespace GlassGrid.Studies.Tests.Input;

/// <summary>A table of cases may describe its rows under a title that is also a key's name.</summary>
public class DescriptiveColumnTests
{
    private const string Keys = "cases = 'lites.csv'\nprobability = 0.008";
    private const string Header = "long_mm,short_mm,nominal_thickness_mm";

    [Theory]
    [InlineData("Glazing", "Single clear", "Double")]
    [InlineData("Glazing", "6 mm", "8 mm tinted")]
    [InlineData("Build-up", "A", "B")]
    [InlineData("Direction", "North", "South")]
    [InlineData("Direction", "Suction", "Both")]
    [InlineData("Altitude", "120", "high")]
    [InlineData("Altitude (ft asl)", "120", "20000")]
    [InlineData("Air pressure (kPa)", "1.2", "0.8")]
    [InlineData("Interlayer table", "none", "none")]
    [InlineData("Fixity", "pinned", "gasket")]
    [InlineData("Beside", "door", "stair")]
    public void A_column_that_cannot_be_its_key_is_ignored_with_a_warning(string title, string first, string second)
    {
        SweepRow[] plain = Sweep(Keys, $"{Header}\n1600,1000,6\n1500,1000,8");

        Study study = Study("[sweep.s]\n" + Keys, $"{Header},{title}\n1600,1000,6,{first}\n1500,1000,8,{second}");

        Assert.Equal(plain, Written.Rows(study).OfType<SweepRow>());
        Assert.Contains($"ignored the column \"{title}\"", Assert.Single(study.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData($"{Header},Glazing\n1600,1000,6,3 mm + 0.76 mm pvb + 3 mm", "has both")]
    [InlineData("long_mm,short_mm,Glazing\n1600,1000,6 mm + pvb", "glazing: in")]
    [InlineData("long_mm,short_mm,Glazing,Direction\n1600,1000,6 mm,suction\n1600,1000,6 mm,sucton", "direction:")]
    public void A_column_that_may_be_meant_as_its_key_is_held_to_it(string table, string cause) =>
        Assert.Contains(cause, Mistakes("[sweep.s]\n" + Keys, table)[0], StringComparison.Ordinal);
}
