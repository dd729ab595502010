using GlassGrid.Reports.Figures;
using OxyPlot;
using SkiaSharp;

namespace GlassGrid.Reports.Tests;

public sealed class FallbackFontTests
{
    public FallbackFontTests() =>
        Assert.SkipWhen(FigureExport.Obstacle(FigureFormats.Png) is not null, "This machine has no font, or cannot load Skia.");

    [Theory]
    [InlineData("窓", "板")]
    [InlineData("ز", "ج")]
    public void Letters_that_the_main_font_lacks_are_not_all_the_same_box(string one, string other)
    {
        Assert.SkipUnless(SkiaExport.Families.Any(family => Has(family, one + other)), "No installed font has these letters.");

        Assert.NotEqual(Png("a " + one), Png("a " + other));
    }

    [Fact]
    public void Words_that_read_leftwards_stay_together_and_apart_from_the_rest()
    {
        using var context = new FallbackContext();

        Assert.Equal(
            ["set 1", " ", "אב גד", " ", "x"], context.Runs("set 1 אב גד x", SkiaExport.Families[0]).Select(run => run.Text));
    }

    private static bool Has(string family, string letters)
    {
        using var typeface = SKTypeface.FromFamilyName(family);
        return typeface.ContainsGlyphs(letters);
    }

    private static byte[] Png(string text)
    {
        var figure = new Figure("", 80, 40, new OxyRect(0, 0, 80, 40));
        figure.Draw(canvas =>
            new Lettering(text, 20).Draw(canvas, figure.Model.DefaultFont, new ScreenPoint(5, 20), HorizontalAlignment.Left));
        return SkiaExport.Png(figure);
    }
}
