namespace GlassGrid.Cluster.Telemetry;

/// <summary>Why a unit is tried again. In lower case, it is the tag <c>cause</c> of <c>glassgrid.retries</c>.</summary>
internal enum RetryCause
{
    /// <summary>The unit threw.</summary>
    Error,

    /// <summary>Its lease lapsed.</summary>
    Lost,
}
