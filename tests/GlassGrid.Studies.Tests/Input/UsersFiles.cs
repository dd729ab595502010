using GlassGrid.Studies.Fits;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Input.Toml;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Input;

/// <summary>Reads a table, with bars between its rows, as the specimens of a sample or as a load history.</summary>
internal static class UsersFiles
{
    /// <summary>One of the files in tests/data/inputs.</summary>
    public static string Stored(string name) => File.ReadAllText(Repository.PathOf($"tests/data/inputs/{name}"));

    public static (Sample? Sample, Problems Problems) Specimens(string rows, string keys = "")
    {
        using var folder = new ScratchFolder();
        folder.Write("t.csv", rows.Replace('|', '\n'));
        var problems = new Problems();
        var scope = new StudyScope("study.toml", StudyFiles.In(folder.PathOf("")), problems);
        string text = $"file = 't.csv'\nlong = '28.5 in'\nshort = '28.5 in'\nthickness = '0.219 in'\n{keys}";
        SampleReader.Read("s", new(scope, "[sample.s]", TomlFile.Parse("study.toml", text, problems)!, SampleReader.Keys));
        return (scope.Samples["s"], problems);
    }

    public static (HistoryFile? File, Problems Problems) History(string rows)
    {
        var problems = new Problems();
        var file = new InputFile("t", "t", System.Text.Encoding.UTF8.GetBytes(rows.Replace('|', '\n')));
        return (HistoryFile.Read(file, HistoryFile.RequestFor(file, Dimension.Pressure, TableOptions.None), problems), problems);
    }

    public static T Sound<T>(this (T? Value, Problems Problems) read)
        where T : class
    {
        Assert.Empty(read.Problems.All);
        return read.Value!;
    }

    public static void Says<T>(this (T? Value, Problems Problems) read, string cause)
        where T : class
    {
        Assert.Null(read.Value);
        Assert.Contains(cause, string.Join('\n', read.Problems.All), StringComparison.Ordinal);
    }
}
