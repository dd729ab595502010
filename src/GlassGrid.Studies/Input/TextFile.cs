using System.Text;
using System.Text.Unicode;

namespace GlassGrid.Studies.Input;

/// <summary>Decodes a text file however an editor or a spreadsheet saved it.</summary>
internal static class TextFile
{
    /// <summary>Reads UTF-8, UTF-16, marked UTF-32 or else Windows-1252, into lines that end in LF.</summary>
    public static bool TryDecode(ReadOnlySpan<byte> bytes, out string text, out string cause)
    {
        text = "";
        cause = "";
        var encoding = Detect(bytes);
        string decoded;
        try
        {
            decoded = encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            cause = $"the file's {encoding.WebName.ToUpperInvariant()} text is damaged or cut short; save it again as UTF-8";
            return false;
        }

        if (IsBinary(decoded) || bytes.StartsWith("%PDF-"u8))
        {
            cause = "the file is not plain text; save it as text in UTF-8";
            return false;
        }

        // DOS programs end a file with Ctrl-Z, and joining files leaves marks in the middle.
        text = decoded.TrimEnd('\u001A')
            .Replace("\uFEFF", "", StringComparison.Ordinal)
            .Replace("\r\r\n", "\n", StringComparison.Ordinal)
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
        return true;
    }

    /// <summary>
    /// If the file is not Unicode, its accents are a guess: warns of that with the first of the texts that has any.
    /// </summary>
    public static void WarnIfGuessed(string file, ReadOnlySpan<byte> bytes, IEnumerable<string?> texts, Problems problems)
    {
        if (Detect(bytes).IsSingleByte && texts.FirstOrDefault(text => !Ascii.IsValid(text)) is { } accented)
        {
            problems.Warn($"{file}: read as Windows-1252; if {Problem.Quote(accented)} looks wrong, save the file as UTF-8");
        }
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bytes[0] == 0, false, true),
        [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] => new UnicodeEncoding(bytes[0] == 0xFE, false, true),
        [0xEF, 0xBB, 0xBF, ..] => new UTF8Encoding(false, true),
        _ when IsUtf16(bytes, highByte: 1) => new UnicodeEncoding(false, false, true),
        _ when IsUtf16(bytes, highByte: 0) => new UnicodeEncoding(true, false, true),
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    // Digits, separators and keys are ASCII, so most characters of a UTF-16 file have a zero high byte.
    private static bool IsUtf16(ReadOnlySpan<byte> bytes, int highByte)
    {
        var characters = Math.Min(bytes.Length / 2, 2048);
        var latin = 0;
        for (var i = 0; i < characters; i++)
        {
            if (bytes[(2 * i) + highByte] == 0 && bytes[(2 * i) + 1 - highByte] != 0)
            {
                latin++;
            }
        }

        return 2 * latin > characters;
    }

    // A stray control character is left for the reader, which can name its line.
    private static bool IsBinary(string text)
    {
        var start = text.AsSpan(0, Math.Min(text.Length, 4096));
        var controls = 0;
        foreach (var letter in start)
        {
            if (letter is < '\t' or (> '\r' and < ' '))
            {
                controls++;
            }
        }

        return text.Contains('\0') || controls > 1 + (start.Length / 50);
    }
}
