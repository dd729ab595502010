using System.CommandLine;
using System.Globalization;

namespace GlassGrid.Cli.Commands;

/// <summary>Flags and arguments that several commands have.</summary>
internal static class Flags
{
    public static Argument<string> Study() => new("study") { Description = "The study file." };

    public static Option<bool> Fresh() => new("--fresh") { Description = "Compute everything anew, instead of resuming." };

    public static Option<int?> Workers(int least) =>
        Whole("--workers", "How many units to compute at once (one for each core).", least, 1024);

    public static Option<int?> Whole(string name, string description, int least, int most) => new(name)
    {
        Description = description,
        HelpName = "n",
        CustomParser = result =>
        {
            if (!int.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out int number)
                || number < least || number > most)
            {
                result.AddError($"{name} must be from {least:N0} to {most:N0}.");
            }

            return number;
        },
    };
}
