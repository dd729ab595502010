using System.Text;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Studies;

namespace GlassGrid.Cli.Tests.Cluster;

/// <summary>What a silo does with submissions that no client of ours would send.</summary>
public sealed class SubmissionTests : IDisposable
{
    private readonly ScratchFolder _silo = new();

    private SubmissionStore Store => new(_silo.PathOf("shared"), _ => (_, _, _) => Task.CompletedTask);

    [Theory]
    [InlineData("{0}/private.csv")]
    [InlineData("../../../../private.csv")]
    [InlineData("../../private.csv")]
    public void A_study_cannot_read_a_file_of_the_silo(string path)
    {
        _silo.Write("private.csv", "long_mm,short_mm\n1600,1000\n");
        Submission submission = Send(("study.toml", StudyOf(path.Replace("{0}", _silo.Root))));

        Assert.EndsWith(
            "does not exist", Assert.Throws<ClusterException>(() => Store.Accept(submission)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Files_stay_in_the_run_s_folder_whatever_they_are_called_and_damage_to_them_is_found()
    {
        Submission submission = Send(("../../Étude 1.toml", ""), ("../../../a.csv", "long_mm,short_mm\n1600,1000\n"));
        string id = submission.ComputeId();

        Assert.Matches("^tude-1-[0-9a-f]{10}$", id);
        string[] files = Directory.GetFiles(_silo.Root, "*", SearchOption.AllDirectories);
        Assert.All(files, file => Assert.StartsWith(_silo.PathOf($"shared/{id}/"), file, StringComparison.Ordinal));
        Assert.Empty(Store.MissingFiles(id, submission));
        File.WriteAllText(files[0], "damaged");
        Assert.Equal([Path.GetFileName(files[0])], Store.MissingFiles(id, submission));
        Assert.Contains(
            "missing or damaged",
            Assert.Throws<ClusterException>(() => Store.Accept(submission)).Message,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("..", "manifest.json")]
    [InlineData("a-0123456789/..", "manifest.json")]
    [InlineData("a-0123456789\n", "manifest.json")]
    [InlineData("a-0123456789", "../../private.csv")]
    [InlineData("a-0123456789", "/private.csv")]
    public void A_client_cannot_name_a_place_outside_a_run(string id, string path)
    {
        Assert.Throws<ClusterException>(() => Store.Get(id, path, 0));
        Assert.Throws<ClusterException>(() => Store.Put(id, path, 1, 0, [0]));
    }

    public void Dispose() => _silo.Dispose();

    private static string StudyOf(string cases) => $"[sweep.s]\ncases = '{cases}'\nnominal_thickness = '6 mm'\nload = '1 kPa'\n";

    private Submission Send(params (string Path, string Text)[] files)
    {
        InputFile[] inputs = [.. files.Select(file => new InputFile(file.Path, file.Path, Encoding.UTF8.GetBytes(file.Text)))];
        var submission = new Submission([.. inputs.Select(input => input.Digest)], false, "Svg", null, null);
        Array.ForEach(
            inputs, input => Store.Put(submission.ComputeId(), input.Digest.Sha256, input.Bytes.Length, 0, input.Bytes));
        return submission;
    }
}
