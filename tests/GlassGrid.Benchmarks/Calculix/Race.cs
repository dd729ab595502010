using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Benchmarks.Calculix;

/// <summary>One cold solve by each program, on the coarsest discretisation that gets it J within the same tolerance.</summary>
internal static class Race
{
    public static void Run()
    {
        using var ccx = new Ccx();
        string[] rows = [.. ReferencePlate.All.Select(plate => Row(plate, ccx.Coarsest(plate)))];
        Console.WriteLine($"""
            CalculiX {ccx.Version}

            | a/b, q̂ | Program | Discretisation | Error in J | Time | Times faster |
            |---|---|---|--:|--:|--:|
            {string.Join('\n', rows)}
            """);
    }

    private static string Row(ReferencePlate plate, Solved<ShellModel> shell)
    {
        Element coarsest = Enumerable.Range(2, 15)
            .SelectMany(across => (int[])[across, across + 1], (across, along) => ReferencePlate.Family.ElementOf(along, across))
            .First(element => Math.Abs(Error(element)) <= Ccx.Tolerance);
        return $"""
            | {plate} | CalculiX | {shell.Model} | {shell.Error:+0.0000;−0.0000} | {shell.Seconds * 1e3:N0} ms | |
            | | GlassGrid, equal accuracy | {Ours(coarsest)} |
            | | GlassGrid, as shipped | {Ours(ColdSolve.UsersElement(plate))} |
            """;

        string Ours(Element element)
        {
            double seconds = Timing.PerCall(() => ColdSolve.J(plate, element));
            return $"{element.X.Terms} × {element.Y.Terms} terms | {Error(element):+0.0000;−0.0000} | {seconds * 1e3:F3} ms "
                + $"| {shell.Seconds / seconds:N0}";
        }

        double Error(Element element)
        {
            try
            {
                return ColdSolve.J(plate, element) - plate.J;
            }
            catch (ArithmeticException)
            {
                // Too few terms to follow the plate this far.
                return double.NaN;
            }
        }
    }
}
