using Xunit.v3;

namespace GlassGrid.Testing;

/// <summary>
/// Marks a test that takes many seconds, or needs a browser or a cluster. They run with <c>dotnet test -p:Tests=all</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class LongAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Length", "long")];
}
