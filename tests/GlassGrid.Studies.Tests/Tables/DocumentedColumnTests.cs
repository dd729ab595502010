using System.Text.RegularExpressions;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Tests.Tables;

/// <summary>
/// docs/results.md has a section for each table, whose heading names it. The section names each column, or takes over "the
/// columns of `another`".
/// </summary>
public partial class DocumentedColumnTests
{
    private static readonly string[] Sections = Heading().Split(File.ReadAllText(Repository.PathOf("docs/results.md")));

    public static TheoryData<string> TableNames => [.. Table.All.Select(table => table.Name)];

    [Theory]
    [MemberData(nameof(TableNames))]
    public void Every_column_is_documented_under_its_table(string name)
    {
        string own = SectionOf(name);
        string text = own + string.Concat(Borrowing().Matches(own).Select(other => SectionOf(other.Groups[1].Value)));

        IEnumerable<string> missing = Table.Named(name).Columns
            .Select(column => column.Name)
            .Where(column => !text.Contains($"`{column}`", StringComparison.Ordinal));

        Assert.Equal("", string.Join(", ", missing));
    }

    private static string SectionOf(string table) =>
        Assert.Single(Sections, section => section.Split('\n')[0].Contains($"`{table}`", StringComparison.Ordinal));

    [GeneratedRegex("^#+ ", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"columns\s+of\s+`(\w+)`")]
    private static partial Regex Borrowing();
}
