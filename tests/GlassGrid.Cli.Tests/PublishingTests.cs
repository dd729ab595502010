using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Tests;

public sealed class PublishingTests : IDisposable
{
    private static readonly string[] Outputs = ["figures/a.svg", "report.html", "tables/sweeps.parquet"];

    private static readonly Manifest Blank = new()
    {
        FormatVersion = Manifest.CurrentFormat,
        ProgramVersion = "1",
        SolverVersion = 1,
        Runtime = "",
        Finished = DateTimeOffset.UnixEpoch,
        Title = "",
        Units = UnitSystem.Si,
        ModulusPa = 70e9,
        Poisson = 0.22,
        FatigueExponent = 16,
        Study = "",
        Inputs = [],
        Warnings = [],
        Analyses = [],
    };

    private readonly ScratchFolder _scratch = new();

    private string Root => _scratch.PathOf("out");

    [Fact]
    public void Every_file_and_folder_is_on_the_disk_before_the_manifest_appears()
    {
        List<string> flushedInStaging = [];
        List<string> flushedInPlace = [];
        List<string> flushedWithManifest = [];
        var folder = new ResultsFolder(Root) { Flush = Record };

        string staging = Publish(folder, "new", Outputs);

        Assert.All(
            Outputs.Append(Manifest.FileName), path => Assert.Contains(Path.GetFullPath(path, staging), flushedInStaging));
        Assert.All(
            ["figures", "tables", ".", ".."], path => Assert.Contains(Path.GetFullPath(path, Root), flushedInPlace));
        Assert.Contains(Root, flushedWithManifest);

        void Record(string path)
        {
            Disk.Flush(path);
            if (File.Exists(Path.Combine(Root, Manifest.FileName)))
            {
                flushedWithManifest.Add(Path.GetFullPath(path));
            }
            else if (Outputs.All(output => File.Exists(Path.Combine(Root, output))))
            {
                flushedInPlace.Add(Path.GetFullPath(path));
            }
            else
            {
                flushedInStaging.Add(Path.GetFullPath(path));
            }
        }
    }

    [Fact]
    public void A_file_that_cannot_be_moved_leaves_the_earlier_results_whole()
    {
        var folder = new ResultsFolder(Root);
        Publish(folder, "old", Outputs);
        _scratch.Write("out/report.html", "edited");
        Directory.CreateDirectory(Path.Combine(Root, "tables/z.csv"));
        string[] before = Contents();

        string[] more = [.. Outputs, "figures/b.svg", "tables/z.csv"];
        IOException error = Assert.Throws<IOException>(() => Publish(folder, "new", more));

        Assert.Contains("z.csv", error.Message, StringComparison.Ordinal);
        Assert.Equal(before, Contents());
    }

    public void Dispose() => _scratch.Dispose();

    /// <summary>Gives the folder in which the files were staged.</summary>
    private static string Publish(ResultsFolder folder, string text, string[] paths)
    {
        using Staging staging = folder.BeginStaging();
        foreach (string path in paths.Select(path => Path.Combine(staging.Root, path)))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllText(path, text);
        }

        folder.Publish(staging, Blank);
        return staging.Root;
    }

    private string[] Contents() =>
    [
        .. Directory.GetFiles(Root, "*", SearchOption.AllDirectories)
            .Where(path => !path.Contains(ResultsFolder.OwnFolder, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(path => $"{path}: {File.ReadAllText(path)}"),
    ];
}
