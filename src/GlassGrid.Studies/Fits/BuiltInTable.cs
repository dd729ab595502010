using Microsoft.VisualBasic.FileIO;

namespace GlassGrid.Studies.Fits;

/// <summary>A CSV file of studies/data that the program carries within it.</summary>
internal static class BuiltInTable
{
    /// <summary>Each row's cells by the titles of their columns.</summary>
    public static List<Dictionary<string, string>> Read(string name)
    {
        using Stream resource = typeof(BuiltInTable).Assembly.GetManifestResourceStream(name)!;
        using var parser = new TextFieldParser(resource) { Delimiters = [","] };
        string[] titles = parser.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } cells)
        {
            rows.Add(titles.Zip(cells).ToDictionary());
        }

        return rows;
    }
}
