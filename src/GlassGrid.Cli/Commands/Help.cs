using System.CommandLine;

namespace GlassGrid.Cli.Commands;

internal static class Help
{
    /// <summary>A command's description, with examples beneath it.</summary>
    public static string With(string description, params string[] examples) =>
        $"{description}\nExample:\n{string.Join('\n', examples.Select(example => "  " + example))}";

    /// <summary>A command with its help, its arguments and flags, and what it does.</summary>
    public static Command Command(
        string name, string description, string example, Symbol[] symbols, Func<ParseResult, CancellationToken, Task<int>> action)
    {
        var command = new Command(name, With(description, example));
        foreach (Argument argument in symbols.OfType<Argument>())
        {
            command.Add(argument);
        }

        foreach (Option option in symbols.OfType<Option>())
        {
            command.Add(option);
        }

        command.SetAction(action);
        return command;
    }

    public static string Sentence(string phrase) => $"{char.ToUpperInvariant(phrase[0])}{phrase[1..]}.";
}
