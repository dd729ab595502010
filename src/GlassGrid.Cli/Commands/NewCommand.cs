using System.CommandLine;
using System.Reflection;

namespace GlassGrid.Cli.Commands;

internal static class NewCommand
{
    private const string Prefix = "template/";

    public static Command Create()
    {
        Assembly program = typeof(NewCommand).Assembly;
        var kind = new Argument<string>("kind")
        {
            Description = "The kind of study. \"samples\" holds all the published breakage records, with their credit.",
        };
        kind.AcceptOnlyFromAmong(
        [
            .. program.GetManifestResourceNames()
                .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
                .Select(name => name[Prefix.Length..]),
        ]);
        string description = Help.With("Print a commented study to start from.", "glassgrid new sweep > study.toml");
        var command = new Command("new", description) { kind };
        command.SetAction(parsed =>
        {
            using Stream template = program.GetManifestResourceStream(Prefix + parsed.GetValue(kind))!;
            using Stream output = Console.OpenStandardOutput();
            template.CopyTo(output);
        });
        return command;
    }
}
