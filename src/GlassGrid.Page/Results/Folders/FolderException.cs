namespace GlassGrid.Page.Results.Folders;

internal enum FolderFault
{
    /// <summary>Also whatever lies outside the root, so that an answer does not tell what is there.</summary>
    NotFound,

    /// <summary>A run has yet to put its results in place.</summary>
    Unfinished,
    Damaged,
}

/// <summary>Results cannot be shown. The message says why, and holds no path but those below the root.</summary>
internal sealed class FolderException(FolderFault fault, string message) : Exception(message)
{
    public FolderFault Fault => fault;
}
