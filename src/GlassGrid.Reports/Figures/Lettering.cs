using System.Globalization;
using OxyPlot;

namespace GlassGrid.Reports.Figures;

/// <summary>One line of plain text. It is measured as Helvetica, so that a figure has the same layout in every format.</summary>
internal sealed record Lettering(string Text, double Size, bool Bold = false)
{
    public const double LineSpacing = 1.25;

    private const int MaxLines = 3;

    public double Width => WidthOf(Text, Size, Bold);

    /// <summary>Whether <see cref="WidthOf"/> knows the letter's width, or only guesses it.</summary>
    public static bool HasKnownWidth(char letter) => letter is (>= ' ' and <= '~') or '\u00A0' or '°' or '“' or '”';

    public static double WidthOf(string text, double size, bool bold)
    {
        var font = StandardFonts.Helvetica.GetFont(bold, italic: false);
        double ems = 0;
        foreach (char letter in text)
        {
            // Where the width is not known: East Asian letters are square, and few others are wider than 0.75 em.
            ems += letter switch
            {
                >= ' ' and <= '~' => font.Widths[letter - font.FirstChar] / 1000.0,
                '\u00A0' => 0.278,
                '°' => 0.4,
                '“' or '”' => bold ? 0.5 : 0.333,
                < '\u2E80' => 0.75,
                _ => 1,
            };
        }

        return ems * size;
    }

    /// <summary>Lines no wider than <paramref name="width"/>, broken at spaces if possible, and cut short after three.</summary>
    public IEnumerable<Lettering> Wrap(double width)
    {
        string rest = string.Concat(Text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        for (int line = 1; rest.Length > 0; line++)
        {
            int end = EndOfLine(rest, width);
            if (line == MaxLines && end < rest.Length)
            {
                yield return this with { Text = rest[..end] + "…" };
                yield break;
            }

            yield return this with { Text = rest[..end] };
            rest = rest[end..].TrimStart();
        }
    }

    /// <summary>One line about as wide as <paramref name="width"/> at most.</summary>
    public Lettering Shortened(double width) => Wrap(width).Take(2).ToList() switch
    {
        [var first, _] => first with { Text = first.Text + "…" },
        [var whole] => whole,
        _ => this,
    };

    /// <summary>
    /// Draws the text with its middle at the height of <paramref name="at"/>, turned clockwise by some degrees.
    /// </summary>
    public void Draw(IRenderContext canvas, string font, ScreenPoint at, HorizontalAlignment alignment, double degrees = 0)
    {
        double weight = Bold ? FontWeights.Bold : FontWeights.Normal;

        // A machine may have only a wider font, which must then keep to the room that was planned.
        double size = Size * Math.Min(1, Width / canvas.MeasureText(Text, font, Size, weight).Width);
        canvas.DrawText(at, Text, Ink.Text, font, size, weight, degrees, alignment, VerticalAlignment.Middle);
    }

    /// <summary>Where a text's first line ends: at the last space that fits, and after one letter at least.</summary>
    private int EndOfLine(string text, double width)
    {
        int end = StringInfo.GetNextTextElementLength(text);
        while (end < text.Length && WidthOf(text[..(end + 1)], Size, Bold) <= width)
        {
            end += StringInfo.GetNextTextElementLength(text, end);
        }

        if (end == text.Length)
        {
            return end;
        }

        int space = text.LastIndexOf(' ', end);
        return space > 0 ? space : end;
    }
}
