namespace GlassGrid.Studies.Tables;

/// <summary>One column of a <see cref="RowBlock"/>, as it will stand in a Parquet file.</summary>
/// <param name="Dictionary">Only a column of text has one, and only if it holds some.</param>
/// <param name="Data">The values, or their places in the dictionary.</param>
/// <param name="Nulls">How many rows have no value.</param>
/// <param name="Least">In Parquet's plain encoding. It means nothing if all rows are null.</param>
/// <param name="Greatest">Likewise.</param>
internal sealed record ColumnChunk(
    Page Dictionary, Page Data, int Nulls, ReadOnlyMemory<byte> Least, ReadOnlyMemory<byte> Greatest)
{
    public bool HasValuesOf(ColumnChunk other) =>
        Dictionary.Bytes.Span.SequenceEqual(other.Dictionary.Bytes.Span) && Data.Bytes.Span.SequenceEqual(other.Data.Bytes.Span);
}
