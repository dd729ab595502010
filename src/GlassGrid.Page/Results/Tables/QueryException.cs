namespace GlassGrid.Page.Results.Tables;

/// <summary>A question that a table cannot answer as it was put.</summary>
/// <param name="key">The part of the address that is at fault, so that the page can show the message beside its field.</param>
/// <param name="message">The cause, and what to write.</param>
internal sealed class QueryException(string key, string message) : Exception(message)
{
    public string Key => key;
}
