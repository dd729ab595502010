using GlassGrid.Studies.Input;

namespace GlassGrid.Cli.Terminal;

/// <summary>What the program tells the user on standard error.</summary>
internal static class Messages
{
    public static void Say(string text) => Console.Error.WriteLine(text);

    public static void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Say($"warning: {Problem.Harmless(warning)}");
        }
    }

    public static int Refuse(params IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Say(Problem.Harmless(line));
        }

        return ExitStatus.BadInput;
    }

    public static int Refuse(Problems problems) => Refuse(problems.Refusal);

    public static string Count(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public static string Span(TimeSpan time) => time switch
    {
        { TotalHours: >= 1 } => $"{(long)time.TotalHours} h {time.Minutes} min",
        { TotalMinutes: >= 1 } => $"{time.Minutes} min {time.Seconds} s",
        _ => $"{Math.Ceiling(time.TotalSeconds)} s",
    };
}
