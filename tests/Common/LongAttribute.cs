using Xunit.v3;

namespace GlassGrid.Testing;

/// <summary>Marks a long simulation, or a test of a cluster's processes. They run with <c>dotnet test -p:Tests=all</c>.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class LongAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Length", "long")];
}
