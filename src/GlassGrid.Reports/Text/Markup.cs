using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace GlassGrid.Reports.Text;

/// <summary>
/// HTML or SVG, made only from interpolated strings: the literal parts are markup, and every string in a hole is escaped.
/// A plain string does not convert to it, so a user's text cannot become markup by oversight.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength = 0, int formattedCount = 0)
{
    private readonly StringBuilder _text = new(literalLength + (8 * formattedCount));

    public static Markup Of(Markup markup) => markup;

    public void AppendLiteral(string markup) => _text.Append(markup);

    /// <summary>Fit for element content and for quoted attributes.</summary>
    public void AppendFormatted(string? plain)
    {
        foreach (char letter in plain ?? "")
        {
            if (EntityOf(letter) is { } entity)
            {
                _text.Append(entity);
            }
            else
            {
                _text.Append(IsShown(letter) ? letter : '\uFFFD');
            }
        }
    }

    /// <summary>A coordinate, to a hundredth of a pixel. Numbers for people go through <see cref="Digits"/>.</summary>
    public void AppendFormatted(double pixels) => _text.Append(CultureInfo.InvariantCulture, $"{Math.Round(pixels, 2) + 0.0}");

    public void AppendFormatted(Markup? markup) => _text.Append(markup?._text);

    public void AppendFormatted(IEnumerable<Markup?> parts)
    {
        foreach (var part in parts)
        {
            AppendFormatted(part);
        }
    }

    public void Add(Markup? markup) => AppendFormatted(markup);

    public override string ToString() => _text.ToString();

    private static string? EntityOf(char letter) => letter switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#39;",
        _ => null,
    };

    /// <summary>
    /// XML forbids most control characters, and a direction override would reverse the numbers that follow it.
    /// </summary>
    private static bool IsShown(char letter) =>
        letter is '\t' or '\n' or '\r' or (>= ' ' and < '\uFFFE' and not (>= '\u202A' and <= '\u202E'));
}
