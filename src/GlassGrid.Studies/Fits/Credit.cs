using System.Globalization;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Fits;

/// <summary>Who tested a sample, when, and where it is published.</summary>
internal sealed record Credit
{
    private static readonly TextKey TestedByKey = new("tested_by", "who ran the tests");
    private static readonly QuantityKey YearKey =
        new("year", Dimension.Number, Rules.Whole(1800, 2200), "of the tests, or of their first report");
    private static readonly TextKey RemarkKey = new("remark", "what a reader of the report must know of the sample");
    private static readonly TextKey CitationKey = new("citation", "the report of the tests, as a list of references gives it");

    public static IReadOnlyList<Key> Keys { get; } = [TestedByKey, YearKey, RemarkKey, CitationKey];

    public string? TestedBy { get; init; }

    /// <summary>Text, since tests may span years.</summary>
    public string? Year { get; init; }

    public string? Remark { get; init; }

    public string? Citation { get; init; }

    /// <summary>For a built-in sample, the key among <see cref="Citations"/> of the work that printed its records.</summary>
    public string? RecordsFrom { get; init; }

    /// <summary>Each key that the section gives takes the place of what is known.</summary>
    public static Credit Read(Section section, Credit known)
    {
        string? Text(TextKey key) => section.Text(key)?.Trim() is [_, ..] text ? text : null;
        return known with
        {
            TestedBy = Text(TestedByKey) ?? known.TestedBy,
            Year = section.Number(YearKey)?.ToString(CultureInfo.InvariantCulture) ?? known.Year,
            Remark = Text(RemarkKey) ?? known.Remark,
            Citation = Text(CitationKey) ?? known.Citation,
        };
    }

    public void WriteTo(SampleRow row)
    {
        row.TestedBy = TestedBy;
        row.Year = Year;
        row.Remark = Remark;
        row.Citation = Citation;
        row.RecordsFrom = RecordsFrom;
    }
}
