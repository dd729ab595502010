using System.Globalization;

namespace GlassGrid.Testing;

/// <summary>The files of the checkout that the tests were built from.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(string relative) => Path.Combine(Root, relative);

    /// <summary>The rows of a plain CSV file under tests/data, such as "reference/plates.csv".</summary>
    public static IReadOnlyList<DataRow> Data(string name) => Csv(PathOf("tests/data/" + name));

    /// <summary>The rows of a comma-separated file that has no quoted fields.</summary>
    public static IReadOnlyList<DataRow> Csv(string path)
    {
        string[][] lines = [.. File.ReadLines(path).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => new DataRow(lines[0].Zip(cells).ToDictionary()))];
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "GlassGrid.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}

internal sealed record DataRow(Dictionary<string, string> Cells)
{
    public double this[string column] => double.Parse(Cells[column], CultureInfo.InvariantCulture);

    public string Text(string column) => Cells[column];

    public bool Has(string column) => Cells.GetValueOrDefault(column) is { Length: > 0 };

    public override string ToString() => string.Join(',', Cells.Values);
}
