namespace GlassGrid.Studies.Input.Titles;

/// <summary>The wide brackets, letters and space that a Chinese, Japanese or Korean keyboard types in a title.</summary>
internal static class FullWidth
{
    private const char IdeographicSpace = '\u3000';

    /// <summary>The text with the ASCII form of each such character in its place.</summary>
    public static string Narrow(string text) =>
        text.AsSpan().ContainsAnyInRange(IdeographicSpace, '～') ? new string([.. text.Select(Narrow)]) : text;

    private static char Narrow(char letter) => letter switch
    {
        IdeographicSpace => ' ',
        '【' or '〔' => '[',
        '】' or '〕' => ']',
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        _ => letter,
    };
}
