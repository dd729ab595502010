using CsCheck;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Toml;
using Tomlyn.Parsing;

namespace GlassGrid.Studies.Tests.Input;

public class TomlFileTests
{
    [Fact]
    public void The_tree_keeps_order_and_lines()
    {
        var (tree, problems) = Parse(""""
            title = "a # [😀" # it's a comment 😀
            [sweep."my facade"]
            long = { to = '3 m', steps = 2_1 }
            short = [
              0.8, # first
              true,
            ]
            note.text = """
            x = "1"
            """
            [[run]]
            on = 2024-05-27
            [sweep.b]
            [[run]]
            """");
        Assert.Empty(problems);
        Assert.Equal(
            "{title@1:'a # [😀' sweep@2:{my facade@2:{long@3:{to@3:'3 m' steps@3:2_1=21@3} short@4:[0.8=0.8@5 True] "
            + "note@8:{text@8:'x = \"1\"\n'}} b@13:{}} run@11:[{on@12:'2024-05-27'} {}]}",
            Show(tree));
    }

    [Theory]
    [InlineData("a = 6 mm", "write \"6 mm\"")]
    [InlineData("a = 1/4 in # thin", "write \"1/4 in\"")]
    [InlineData("a = [6 mm, 8 mm]", "write \"6 mm\"")]
    [InlineData("a = { from = 1 m, to = \"2 m\" }", "write \"1 m\"")]
    [InlineData("a = e1300", "write \"e1300\"")]
    [InlineData("a = “6 mm”", "curly")]
    [InlineData("a = \"6 mm”", "curly")]
    [InlineData("a = \"C:\\Users\\me\\W01.csv\"", "backslash")]
    [InlineData("a = \"data\\\"", "backslash")]
    [InlineData("a = 0,008", "decimal point")]
    [InlineData("a = .5", "both sides of a point")]
    [InlineData("a = True", "lower case")]
    [InlineData("a = \"6 mm", "not closed")]
    [InlineData("a = \"6\" mm", "after the closing quote")]
    [InlineData("a = \"6 mm\", \"8 mm\"", "square brackets")]
    [InlineData("a = [\"6 mm\" \"8 mm\"]", "comma is missing")]
    [InlineData("a = [1, 2", "never closed")]
    [InlineData("a = { b = 1", "never closed")]
    [InlineData("a =", "no value")]
    [InlineData("a: 1", "not a colon")]
    [InlineData("a =\u00A01", "non-breaking")]
    public void A_slip_gives_one_problem_and_spoils_nothing_after_it(string line, string expected)
    {
        var (tree, problems) = Parse($"[s]\n{line}\nb = 'x'\n[t]\n");
        Assert.Contains(expected, Assert.Single(problems).Cause);
        Assert.Equal(2, problems[0].Line);
        Assert.Equal("{s@1:{a@2:broken b@3:'x'} t@4:{}}", Show(tree));
    }

    [Theory]
    [InlineData("a = 1\nb = 2\na = 3", 3, "already given on line 1", true)]
    [InlineData("[s]\na = 1\n[s]\na = 1", 3, "already defined on line 1", true)]
    [InlineData("a = { b = 1 }\na.c = 2", 2, "already given", true)]
    [InlineData("a = [\n  1,\n  6 mm,\n]", 3, "write \"6 mm\"", true)]
    [InlineData("a = 1\n[sweep.my facade]\na = 1", 2, "section header", false)]
    [InlineData("a = 1\n[s\na = 1", 2, "section header", false)]
    [InlineData("nominal thickness = 1", 1, "not a key", false)]
    [InlineData("\nsome words\n", 2, "expected key = value", false)]
    [InlineData("a = \"\"\"text\nb = 1", 1, "never closed", false)]
    public void A_mistake_names_its_line(string text, int line, string expected, bool hasTree)
    {
        var (tree, problems) = Parse(text);
        Assert.Contains(expected, Assert.Single(problems).Cause);
        Assert.Equal((line, hasTree), (problems[0].Line, tree is not null));
    }

    [Theory]
    [InlineData("a = ", "[", "")]
    [InlineData("a = ", "{a=", "")]
    [InlineData("a", ".a", " = 1")]
    [InlineData("[a", ".a", "]")]
    [InlineData("", "a = [\n", "")]
    public void Endless_nesting_is_a_problem(string start, string repeated, string end) =>
        Assert.NotEmpty(Parse(start + string.Concat(Enumerable.Repeat(repeated, 100_000)) + end).Problems);

    [Fact]
    public void Statement_by_statement_it_refuses_what_a_parse_of_the_whole_file_refuses() =>
        Seeded.Check(
            Seeded.Soup("\na=|\nb.c=|\n[t]\n|\n[[u]]\n|1|1\n|.|,|[|]|{|}|x=|\"|'|\"\"\"|'''|\\|#|\n| "
                + "|é|2024-01-01|:|true|\\UFFFFFFFF|\\uD800|0x|_|1e999", 9),
            text =>
            {
                var (tree, problems) = Parse(text);
                Assert.True(tree is not null || problems.Count > 0);
                Assert.All(problems, problem => Assert.InRange(problem.Line!.Value, 1, text.Split('\n').Length));
                Assert.Equal(Record.Exception(() => SyntaxParser.ParseStrict(text)) is not null, problems.Count > 0);
            },
            count: 20_000);

    private static (TableNode? Tree, IReadOnlyList<Problem> Problems) Parse(string text)
    {
        var problems = new Problems();
        return (TomlFile.Parse("study.toml", text, problems), problems.All);
    }

    private static string Show(Node? node) => node switch
    {
        TableNode table =>
            $"{{{string.Join(' ', table.Entries.Select(entry => $"{entry.Key}@{entry.Line}:{Show(entry.Value)}"))}}}",
        ListNode list => $"[{string.Join(' ', list.Items.Select(Show))}]",
        NumberNode number => $"{number.Written}={number.Value}@{number.Line}",
        TextNode text => $"'{text.Value}'",
        BoolNode flag => flag.Value.ToString(),
        BrokenNode => "broken",
        _ => "null",
    };
}
