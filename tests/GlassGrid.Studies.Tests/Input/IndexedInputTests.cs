using GlassGrid.Studies.Input;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tests.Analyses;
using GlassGrid.Studies.Tests.Fits;

namespace GlassGrid.Studies.Tests.Input;

/// <summary>Each file of tests/data/inputs gives the results of its clean twin, or says on which line it cannot.</summary>
public class IndexedInputTests
{
    /// <summary>The line and the cause for each file that is refused. The others must be read.</summary>
    private static readonly Dictionary<string, (int Line, string Cause)> Refusals = new()
    {
        ["hidden-rows.xlsx"] = (6, "hidden"),
        ["thousands-point.csv"] = (2, "2.100"),
        ["slash-pair.csv"] = (2, "50/60"),
        ["uncalculated.xlsx"] = (2, "never calculated"),
    };

    public static TheoryData<string, string, string, string> Index => new(Repository.Data("inputs/index.csv")
        .Select(row => (row.Text("file"), row.Text("kind"), row.Text("clean"), row.Text("expect"))));

    [Theory]
    [MemberData(nameof(Index))]
    public void A_file_is_read_as_its_twin_or_refused_with_its_cause(string file, string kind, string clean, string expect)
    {
        if (Refusals.TryGetValue(file, out var refusal))
        {
            Assert.NotEqual("read", expect);
            var problem = ProblemsOf(StudyOf(kind, file))[0];
            Assert.Equal(file, Path.GetFileName(problem.File));
            Assert.Equal(refusal.Line, problem.Line);
            Assert.Contains(refusal.Cause, problem.Cause);
            return;
        }

        Assert.NotEqual("say", expect);
        var expected = Results(kind, clean);
        var actual = Results(kind, file);
        Assert.NotEmpty(expected);
        Assert.Equal(expected.Length, actual.Length);
        Assert.All(expected.Zip(actual), pair => Near.Relative(pair.First!.Value, pair.Second, 1e-9));
    }

    private static string StudyOf(string kind, string file)
    {
        var path = Repository.PathOf($"tests/data/inputs/{file}");
        return kind switch
        {
            "specimens" => $"[sample.s]\nfile = '{path}'\nlong = '28.5 in'\nshort = '28.5 in'\nthickness = '0.219 in'\n"
                + "[fit.f]\nsamples = ['s']\nbootstrap = 0",
            "cases" => $"[sweep.s]\ncases = '{path}'",
            _ => $"[sweep.s]\nhistory = '{path}'\n{FitStudy.Plates}",
        };
    }

    private static IReadOnlyList<Problem> ProblemsOf(string study)
    {
        using var folder = new ScratchFolder();
        var problems = new Problems();
        Assert.Null(StudyReader.Read(folder.Write("study.toml", study), problems));
        return problems.All;
    }

    private static double?[] Results(string kind, string file)
    {
        if (kind != "specimens")
        {
            return [.. Written.Rows(Written.Study(StudyOf(kind, file))).OfType<SweepRow>().Select(row => row.Probability)];
        }

        using var study = new FitStudy();
        var fit = study.Run(StudyOf(kind, file)).Result("f");
        return [fit.M, fit.KInLbf];
    }
}
