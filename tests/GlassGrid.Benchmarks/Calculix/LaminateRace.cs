using GlassGrid.Mechanics.Plates;
using GlassGrid.Strength.MakeUps;
using GlassGrid.Strength.Risk;

namespace GlassGrid.Benchmarks.Calculix;

/// <summary>
/// Checks laminates against CalculiX's solids on a fine mesh, and times one cold solve by each at equal accuracy.
/// </summary>
internal static class LaminateRace
{
    private static readonly double[] Gradings = [1, 1.5, 2];

    public static void Run()
    {
        using var ccx = new Ccx();
        string[] checks = [.. ReferenceLaminate.All.Select(laminate => Check(ccx, laminate))];
        string[] races = [.. ReferenceLaminate.All.Select(laminate => Race(ccx, laminate))];
        Console.WriteLine($"""
            CalculiX {ccx.Version}

            | Laminate | Mesh | Its ln B less GlassGrid's | Its deflection over GlassGrid's |
            |---|---|--:|--:|
            {string.Join('\n', checks)}

            | Laminate | Program | Discretisation | Error in ln B | Time | Times faster |
            |---|---|---|--:|--:|--:|
            {string.Join('\n', races)}
            """);
    }

    private static string Check(Ccx ccx, ReferenceLaminate laminate)
    {
        var fine = new SolidModel(laminate, 12, 10, 1.5, FirstIncrement: 0.5);
        Solved<SolidModel> solids = ccx.Solve(fine);
        Response ours = laminate.Glazing.RespondInRange(laminate.LoadPa);
        double gap = laminate.LnRisk + solids.Error - BreakageRisk.Of(ours, ReferenceLaminate.Exposure).LnRisk;
        return $"| {laminate} | {fine} | {gap:+0.000;−0.000} | {SolidModel.DeflectionM(solids.Printed) / ours.DeflectionM:F4} |";
    }

    private static string Race(Ccx ccx, ReferenceLaminate laminate)
    {
        Solved<SolidModel> solids = ccx.Coarsest(
            laminate.Glazing.AspectRatio,
            (along, across) => Gradings.Select(grading => new SolidModel(laminate, along, across, grading)),
            (model, first) => model with { FirstIncrement = first });
        SizedLite lite = laminate.Glazing.SizedLites[0];
        double load = laminate.LoadPa / lite.LoadUnitPa;
        Element coarsest = Enumerable.Range(2, 15)
            .SelectMany(across => (int[])[across, across + 1], (across, along) => lite.Family.ElementOf(along, across))
            .First(element => Math.Abs(Error(element)) <= Ccx.Tolerance && laminate.Deflects(Solve(element).DeflectionM));
        (double ratio, double coupling) = lite.Shape;
        Element shipped = lite.Family.ElementFor((ratio, ratio), load, (coupling, coupling));
        return $"""
            | {laminate} | CalculiX | {solids.Model} | {solids.Error:+0.000;−0.000} | {solids.Seconds * 1e3:N0} ms | |
            | | GlassGrid, as shipped | {Ours(shipped)} |
            | | GlassGrid, equal accuracy | {Ours(coarsest)} |
            """;

        string Ours(Element element)
        {
            double seconds = Timing.PerCall(() => Error(element));
            return $"{element.X.Terms} × {element.Y.Terms} terms | {Error(element):+0.000;−0.000} | {seconds * 1e3:F3} ms "
                + $"| {solids.Seconds / seconds:N0}";
        }

        double Error(Element element) => BreakageRisk.Of(Solve(element), ReferenceLaminate.Exposure).LnRisk - laminate.LnRisk;

        Response Solve(Element element)
        {
            SolverCaches.Clear();
            var solved = new LiteResponse(lite, lite.Family.Solve(element, lite.Shape, load), laminate.LoadPa);
            return new(laminate.Glazing, laminate.LoadPa, [solved]);
        }
    }
}
