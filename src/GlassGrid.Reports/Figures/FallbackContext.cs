using System.Text;
using OxyPlot;
using OxyPlot.SkiaSharp;
using SkiaSharp;

namespace GlassGrid.Reports.Figures;

/// <summary>
/// Skia draws a text in one font and one direction. This cuts it into runs, and gives each an installed font that has its
/// letters. A letter that no font has is drawn as the main font's empty box.
/// </summary>
internal sealed class FallbackContext : SkiaRenderContext, IRenderContext
{
    private readonly Dictionary<(string Family, Rune Letter), string> _families = [];

    void IRenderContext.DrawText(
        ScreenPoint p, string text, OxyColor fill, string? fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        if (text is null || Ascii.IsValid(text))
        {
            DrawText(p, text, fill, fontFamily, fontSize, fontWeight, rotation, horizontalAlignment, verticalAlignment, maxSize);
            return;
        }

        var (sin, cos) = Math.SinCos(double.DegreesToRadians(rotation));
        double width = ((IRenderContext)this).MeasureText(text, fontFamily, fontSize, fontWeight).Width;
        double along = -width * ((int)horizontalAlignment + 1) / 2;
        foreach (var (run, family) in Runs(text, fontFamily ?? SkiaExport.Families[0]))
        {
            var start = p + new ScreenVector(along * cos, along * sin);
            DrawText(start, run, fill, family, fontSize, fontWeight, rotation, HorizontalAlignment.Left, verticalAlignment);
            along += MeasureText(run, family, fontSize, fontWeight).Width;
        }
    }

    OxySize IRenderContext.MeasureText(string text, string? fontFamily, double fontSize, double fontWeight)
    {
        var whole = MeasureText(text, fontFamily, fontSize, fontWeight);
        if (text is null || Ascii.IsValid(text))
        {
            return whole;
        }

        var runs = Runs(text, fontFamily ?? SkiaExport.Families[0]);
        double width = runs.Sum(run => MeasureText(run.Text, run.Family, fontSize, fontWeight).Width);
        return new(width, whole.Height);
    }

    /// <summary>A space between two words of a run stays in it, so that words that read leftwards keep their order.</summary>
    public List<(string Text, string Family)> Runs(string text, string main)
    {
        List<(string Text, string Family)> runs = [];
        bool runReadsLeftwards = false;
        string spaces = "";
        foreach (var letter in text.EnumerateRunes())
        {
            if (letter.Value == ' ')
            {
                spaces += ' ';
                continue;
            }

            string family = FamilyOf(letter, main);
            bool leftwards = ReadsLeftwards(letter);
            if (runs.Count > 0 && runs[^1].Family == family && runReadsLeftwards == leftwards)
            {
                runs[^1] = (runs[^1].Text + spaces + letter, family);
            }
            else
            {
                if (spaces.Length > 0)
                {
                    runs.Add((spaces, main));
                }

                runs.Add((letter.ToString(), family));
            }

            runReadsLeftwards = leftwards;
            spaces = "";
        }

        return runs;
    }

    /// <summary>Hebrew, Arabic and their neighbours, with their presentation forms.</summary>
    private static bool ReadsLeftwards(Rune letter) =>
        letter.Value is (>= 0x590 and <= 0x8FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFC);

    private string FamilyOf(Rune letter, string main)
    {
        bool Has(string family)
        {
            using var typeface = SKTypeface.FromFamilyName(family);
            return typeface.GetGlyph(letter.Value) != 0;
        }

        if (!_families.TryGetValue((main, letter), out string? found))
        {
            found = SkiaExport.Families.Prepend(main).FirstOrDefault(Has) ?? main;
            _families[(main, letter)] = found;
        }

        return found;
    }
}
