namespace GlassGrid.Cli.Tests.Harness;

/// <summary>A user's working folder: files go in, commands run there, and it is removed when the test ends.</summary>
internal sealed class Desk : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public string Root => _folder.Root;

    public string PathOf(string relative) => _folder.PathOf(relative);

    public string Write(string relative, string text) => _folder.Write(relative, text);

    public Results Results(string relative = "out") => new(PathOf(relative));

    public GlassGridProcess Start(params string[] arguments) => new(Root, arguments);

    public Task<Outcome> RunAsync(params string[] arguments) => GlassGridProcess.RunAsync(Root, arguments);

    /// <summary>Saves the text as study.toml, and runs it into out/.</summary>
    public Task<Outcome> RunStudyAsync(string study, params string[] flags)
    {
        Write("study.toml", study);
        return RunAsync(["run", "study.toml", "--out", "out", .. flags]);
    }

    public void Dispose() => _folder.Dispose();
}
