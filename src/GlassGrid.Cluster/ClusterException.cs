namespace GlassGrid.Cluster;

/// <summary>The cluster cannot do what was asked, and asking again will not help. The message is for the user.</summary>
[GenerateSerializer, Alias("refusal")]
internal sealed class ClusterException(string message) : Exception(message);
