using System.Collections;
using System.Reflection;
using System.Runtime.Loader;

namespace GlassGrid.Benchmarks;

/// <summary>
/// The solver of release 1.0.0, loaded beside this build's. It does what that release's own benchmark of a cold solve did.
/// </summary>
internal sealed class ReleasedSolver
{
    private const BindingFlags Any = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance;

    private readonly Assembly _mechanics;
    private readonly Assembly _strength;
    private readonly MethodInfo _resolving;
    private readonly MethodInfo _solve;
    private readonly MethodInfo _integrate;
    private readonly PropertyInfo _field;
    private readonly FieldInfo _recent;
    private readonly IDictionary[] _caches;
    private readonly ConstructorInfo _steady;
    private readonly Type _factor;

    /// <param name="folder">Holds that release's assemblies.</param>
    public ReleasedSolver(string folder)
    {
        var context = new AssemblyLoadContext("release");
        _mechanics = context.LoadFromAssemblyPath(Path.GetFullPath(Path.Combine(folder, "GlassGrid.Mechanics.dll")));
        _strength = context.LoadFromAssemblyPath(Path.GetFullPath(Path.Combine(folder, "GlassGrid.Strength.dll")));
        _resolving = TypeOf("Element").GetMethod("Resolving", Any)!;
        _solve = TypeOf("PlateSolution").GetMethods(Any)
            .Single(method => method.Name == "Solve" && method.GetParameters()[0].ParameterType == TypeOf("Element"));
        _field = TypeOf("PlateSolution").GetProperty("Field", Any)!;
        _integrate = TypeOf("RiskIntegral").GetMethod("Integrate", Any)!;
        _recent = TypeOf("Continuation").GetField("_recent", Any)!;
        _caches = [Cache("AxisQuadrature", "Built"), Cache("Interval", "Partitions")];
        _steady = TypeOf("SteadyStress").GetConstructors().Single();
        _factor = TypeOf("BiaxialFactor");

        IDictionary Cache(string type, string name) => (IDictionary)TypeOf(type).GetField(name, Any)!.GetValue(null)!;
    }

    public double J(ReferencePlate plate)
    {
        _recent.SetValue(null, null);
        Array.ForEach(_caches, cache => cache.Clear());
        object fourEdges = Enum.ToObject(_resolving.GetParameters()[0].ParameterType, 0);
        object? element = _resolving.Invoke(null, [fourEdges, (plate.AspectRatio, plate.AspectRatio), plate.Load]);
        object? field = _field.GetValue(_solve.Invoke(null, [element, plate.AspectRatio, plate.Load, ReferencePlate.Poisson]));
        object stress = _steady.Invoke([field, .. _steady.GetParameters().Skip(1).Select(parameter => parameter.DefaultValue)]);
        object? integral = Activator.CreateInstance(_integrate.DeclaringType!);
        return (double)_integrate.Invoke(integral, [stress, Activator.CreateInstance(_factor, ReferencePlate.M)])!;
    }

    private Type TypeOf(string name) => _mechanics.GetTypes().Concat(_strength.GetTypes()).Single(type => type.Name == name);
}
