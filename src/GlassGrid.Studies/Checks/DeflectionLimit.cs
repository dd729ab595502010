using System.Globalization;
using System.Text.RegularExpressions;
using GlassGrid.Mechanics;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Checks;

/// <summary>A length, or the span over a ratio. It has one of the two.</summary>
internal readonly partial record struct DeflectionLimit(double? LengthM, double? Ratio)
{
    /// <summary>Whether a text is such as span/60 or L/175.</summary>
    public static bool IsShare(string text) => Share().IsMatch(text);

    public static string? FaultOf(string text) => Read(text) is { LengthM: > 0 } or { Ratio: >= 1 }
        ? null
        : $"{Problem.Quote(text)} is neither a length above zero, such as \"19 mm\", nor a share such as \"span/60\"";

    /// <summary>It has neither value if the text is no limit.</summary>
    public static DeflectionLimit Read(string text)
    {
        if (Share().Match(text) is { Success: true } share)
        {
            return new(null, double.Parse(share.Groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture));
        }

        return Quantity.TryParse(text, Dimension.Length, out double lengthM, out _) ? new(lengthM, null) : default;
    }

    /// <summary>A cantilever's span is its own length, which is half that of the beam that its layout likens it to.</summary>
    public double? For(Edges edges, double longM, double shortM)
    {
        double spanM = edges.Layout.Span(longM, shortM) / (edges.Layout.IsCantilever ? 2 : 1);
        return LengthM ?? (spanM / Ratio);
    }

    [GeneratedRegex(@"^\s*(?:span|l)\s*/\s*([0-9]{1,5}(?:[.,][0-9]{1,2})?)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Share();
}
