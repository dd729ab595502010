namespace GlassGrid.Cli;

internal static class Program
{
    private static Task<int> Main(string[] args)
    {
        // These are over so soon that the warm-up cannot wait for the command line to be parsed.
        if (args is ["plate" or "proof", ..])
        {
            WarmUp.Kernels();
        }

        return CommandLine.RunAsync(args);
    }
}
