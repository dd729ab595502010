using System.Globalization;

namespace GlassGrid.Studies.Fits;

/// <summary>What is known of the historical samples, besides their records.</summary>
internal static class PublishedSamples
{
    private const double InchM = 0.0254;
    private const string SetPrefix = "goswami-";
    private const string Goswami = "Goswami 2022";
    private const string Bove = "Bove 1995";

    private static readonly Lazy<List<Dictionary<string, string>>> Rows = new(() => BuiltInTable.Read("samples.csv"));

    /// <summary>Empty for a file that is not built in.</summary>
    public static Credit CreditOf(string? path)
    {
        if (path?.StartsWith(StudyFiles.Published, StringComparison.Ordinal) != true)
        {
            return new();
        }

        if (path.StartsWith($"{StudyFiles.Published}holes/", StringComparison.Ordinal))
        {
            return Crediting("Cervenka 2016");
        }

        return Named(Path.GetFileNameWithoutExtension(path)) is { } row
            ? Crediting(row["tested_by"].Split(" (")[0]) with { Remark = row["remark"] is [_, ..] remark ? remark : null }
            : new();
    }

    /// <summary>The size of the plates that a built-in set was fitted to, where that is one of the samples.</summary>
    public static (double LongM, double ShortM)? SizeBehind(string set)
    {
        static double Metres(string inches) => InchM * double.Parse(inches, CultureInfo.InvariantCulture);
        bool isBuiltIn = Strength.PublishedSets.All.Any(published => published.Name == set);
        return isBuiltIn && set.StartsWith(SetPrefix, StringComparison.Ordinal) && Named(set[SetPrefix.Length..]) is { } row
            ? (Metres(row["long_in"]), Metres(row["short_in"]))
            : null;
    }

    private static Dictionary<string, string>? Named(string sample) => Rows.Value.Find(row => row["sample"] == sample);

    /// <param name="source">The testers, and then the years if the tests have a report of their own.</param>
    private static Credit Crediting(string source)
    {
        string testers = string.Concat(source.TakeWhile(letter => !char.IsAsciiDigit(letter)));
        return new()
        {
            TestedBy = testers.TrimEnd(),
            Year = source[testers.Length..] is [_, ..] years ? years : null,
            Citation = Citations.ByKey.GetValueOrDefault(source),
            RecordsFrom = source == Bove ? Bove : Goswami,
        };
    }
}
