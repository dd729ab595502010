namespace GlassGrid.Cli.Commands;

internal static class Help
{
    /// <summary>A command's description, with examples beneath it.</summary>
    public static string With(string description, params string[] examples) =>
        $"{description}\nExample:\n{string.Join('\n', examples.Select(example => "  " + example))}";

    public static string Sentence(string phrase) => $"{char.ToUpperInvariant(phrase[0])}{phrase[1..]}.";
}
