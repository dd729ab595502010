using CsCheck;
using GlassGrid.Studies.Rows;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Studies.Tests.Tables;

public class RowCodecTests
{
    private static readonly byte[] Blob = RowCodec.Encode(SampleRows.Of(Table.Of<SweepRow>(), 3));

    [Fact]
    public void Mixed_rows_come_back_in_their_order_within_each_table() =>
        Gen.Select(Gen.Int[0, 40], Gen.Int).ForEach(
            (count, seed) =>
            {
                Row[] rows = [.. Table.All.SelectMany(table => SampleRows.Of(table, count, seed))];
                new Random(seed).Shuffle(rows);
                Assert.Equal(
                    rows.GroupBy(row => row.GetType()).SelectMany(group => group), RowCodec.Decode(RowCodec.Encode(rows)));
            },
            count: 50);

    [Theory]
    [InlineData(255)]
    [InlineData(256)]
    public void Many_distinct_texts_and_signed_zeros_survive(int count)
    {
        SweepRow[] rows = [.. Enumerable.Range(0, count).Select(i => new SweepRow { Note = $"{i}", J = i == 9 ? -0.0 : 0.0 })];
        var decoded = RowCodec.Decode(RowCodec.Encode(rows));
        Assert.Equal(rows, decoded);
        Assert.True(double.IsNegative(((SweepRow)decoded[9]).J!.Value));
    }

    [Fact]
    public void A_constant_column_is_stored_once()
    {
        static int Size(int count) =>
            RowCodec.Encode([.. Enumerable.Range(0, count).Select(i => new SweepRow { LongM = i, LoadPa = 2100 })]).Length;
        Assert.Equal(1000 * sizeof(double), Size(2000) - Size(1000));
    }

    [Fact]
    public void Any_cut_or_changed_byte_is_refused()
    {
        for (int i = 0; i < Blob.Length; i++)
        {
            byte[] changed = [.. Blob];
            changed[i] ^= 0x10;
            Assert.Throws<InvalidDataException>(() => RowCodec.Decode(changed));
            Assert.Throws<InvalidDataException>(() => RowCodec.Decode(Blob.AsSpan(0, i)));
        }
    }

    [Fact]
    public void A_cut_blob_is_refused_even_with_a_good_checksum()
    {
        for (int length = 1; length < Blob.Length - 4; length++)
        {
            Assert.Throws<InvalidDataException>(() => RowCodec.Decode(Sealed(Blob[..length])));
        }
    }

    [Fact]
    public void A_blob_with_other_columns_is_refused()
    {
        byte[] body = Blob[..^4];
        "load_pb"u8.CopyTo(body.AsSpan(body.AsSpan().IndexOf("load_pa"u8)));
        var error = Assert.Throws<InvalidDataException>(() => RowCodec.Decode(Sealed(body)));
        Assert.Contains("other columns", error.Message);
    }

    [Fact]
    public void The_checksum_is_crc32c() => Assert.Equal(0xE3069283, RowCodec.Checksum("123456789"u8));

    private static byte[] Sealed(byte[] body) => [.. body, .. BitConverter.GetBytes(RowCodec.Checksum(body))];
}
