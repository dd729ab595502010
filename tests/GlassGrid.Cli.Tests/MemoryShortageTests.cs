namespace GlassGrid.Cli.Tests;

public sealed class MemoryShortageTests : IDisposable
{
    private readonly Desk _desk = new();

    [Fact]
    public async Task A_file_that_does_not_fit_in_memory_is_a_message_and_status_3()
    {
        await File.WriteAllTextAsync(
            Path.Combine(_desk.Root, "study.toml"), "[sweep.s]\ncases = 'lites.csv'", TestContext.Current.CancellationToken);
        using (FileStream file = File.Create(Path.Combine(_desk.Root, "lites.csv")))
        {
            file.SetLength(200 << 20);
        }

        using var process = new GlassGridProcess(
            _desk.Root, ["run", "study.toml"], new Dictionary<string, string?> { ["DOTNET_GCHeapHardLimit"] = "0x8000000" });
        (await process.EndAsync()).Expect(3);

        Assert.StartsWith("error: out of memory", process.Error, StringComparison.Ordinal);
        Assert.Single(process.Error.Trim().Split('\n'));
    }

    public void Dispose() => _desk.Dispose();
}
