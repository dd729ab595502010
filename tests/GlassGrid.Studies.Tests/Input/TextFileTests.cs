using System.Text;
using GlassGrid.Studies.Input;

namespace GlassGrid.Studies.Tests.Input;

public class TextFileTests
{
    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    [InlineData("windows-1252", false)]
    public void Every_encoding_and_line_end_gives_the_same_text(string name, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var bytes = encoding.GetBytes((marked ? "\uFEFF" : "") + "Größe\r\n21 °C\r– €\n");
        Assert.True(TextFile.TryDecode(bytes, out var text, out _));
        Assert.Equal("Größe\n21 °C\n– €\n", text);
    }

    [Theory]
    [InlineData("89504E470D0A1A0A0000000D49484452", "not plain text")]
    [InlineData("FFFE610062", "cut short")]
    [InlineData("EFBBBF61FF", "damaged")]
    public void Other_bytes_are_refused(string hex, string expected)
    {
        Assert.False(TextFile.TryDecode(Convert.FromHexString(hex), out _, out var cause));
        Assert.Contains(expected, cause);
    }
}
