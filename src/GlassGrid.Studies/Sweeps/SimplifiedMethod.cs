using GlassGrid.Strength;
using GlassGrid.Strength.Standard;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Sweeps;

/// <summary>A designer's way to a load resistance, which a sweep can set beside the model's.</summary>
internal enum SimplifiedMethod
{
    Standard,
    EffectiveThickness,
}

/// <summary>The key <c>beside</c> of a sweep.</summary>
internal static class SimplifiedMethods
{
    /// <summary>Its choices are in the order of <see cref="SimplifiedMethod"/>.</summary>
    public static readonly TextKey Key = new(
        "beside", "a simplified method whose resistance is set beside a solved load", "standard", "effective-thickness")
    {
        Many = true,
    };

    public static SimplifiedMethod Named(string name) => (SimplifiedMethod)Key.IndexOf(name);

    public static string? ShapeFault(Func<Key, bool> has, StudyScope scope) =>
        has(Key) && (has(LiteKeys.Load) || has(LiteKeys.History))
            ? $"has {scope.Label(Key)}, which compares load resistances, so the load must be solved; give the glass and "
                + scope.Label(LiteKeys.Probability)
            : null;

    /// <summary>
    /// Adds the method's load to a row, and the model's probability under it. A method may allow a load where the model has none.
    /// </summary>
    public static void Add(SweepRow row, Case values, StudyScope scope, Workbench bench)
    {
        if (row.Beside is null
            || !LiteProblem.TryPose(values, new(row.Parameters), scope, bench, out LiteProblem? problem, out _))
        {
            return;
        }

        double probability = row.Probability!.Value;
        if (Named(row.Beside) == SimplifiedMethod.Standard)
        {
            row.StandardResistancePa = SimplifiedProcedure.LoadResistancePa(problem.Glazing, probability, problem.Exposure);
        }
        else
        {
            row.EffectiveThicknessResistancePa =
                EffectiveThickness.LoadResistancePa(problem.Glazing, probability, problem.Exposure);
        }

        if (row.BesidePa() is { } loadPa)
        {
            row.BesideProbability = ProbabilityUnder(loadPa, problem);
        }
    }

    /// <summary>The greatest in the directions that were asked for. Null if the model has no response in one of them.</summary>
    private static double? ProbabilityUnder(double loadPa, LiteProblem problem)
    {
        double[] loadsPa = problem.Direction switch
        {
            LoadDirection.Suction => [-loadPa],
            LoadDirection.Worse when !problem.Glazing.MakeUp.IsReversible => [loadPa, -loadPa],
            _ => [loadPa],
        };
        double?[] probabilities = Array.ConvertAll(loadsPa, each => problem.Glazing.Respond(each)?.Probability(problem.Exposure));
        return probabilities.Contains(null) ? null : probabilities.Max();
    }
}
