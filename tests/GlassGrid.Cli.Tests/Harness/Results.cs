using System.Globalization;
using System.Security.Cryptography;
using DuckDB.NET.Data;

namespace GlassGrid.Cli.Tests.Harness;

/// <summary>A results folder as a user's tools see it.</summary>
internal sealed class Results(string folder)
{
    /// <summary>The files of the finished units of work.</summary>
    public string[] Units => Directory.Exists(PathOf(".glassgrid/units"))
        ? [.. Directory.GetFiles(PathOf(".glassgrid/units"), "*", SearchOption.AllDirectories)
            .Where(path => !Path.HasExtension(path))]
        : [];

    /// <summary>The name and hash of each file under tables/, for comparing two folders bit for bit.</summary>
    public string[] TableHashes =>
    [
        .. Directory.GetFiles(PathOf("tables")).Order(StringComparer.Ordinal)
            .Select(path => $"{Path.GetFileName(path)} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}"),
    ];

    public string PathOf(string relative) => Path.Combine(folder, relative);

    /// <summary>Runs SQL in DuckDB, where each Parquet table is a view under its own name. A null is an empty cell.</summary>
    public List<DataRow> Query(string sql)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:");
        connection.Open();
        using DuckDBCommand command = connection.CreateCommand();
        foreach (string path in Directory.GetFiles(PathOf("tables"), "*.parquet"))
        {
            command.CommandText =
                $"create view \"{Path.GetFileNameWithoutExtension(path)}\" as from '{path.Replace("'", "''")}'";
            command.ExecuteNonQuery();
        }

        command.CommandText = sql;
        using DuckDBDataReader reader = command.ExecuteReader();
        List<DataRow> rows = [];
        while (reader.Read())
        {
            rows.Add(new(Enumerable.Range(0, reader.FieldCount)
                .ToDictionary(reader.GetName, i => Convert.ToString(reader.GetValue(i), CultureInfo.InvariantCulture) ?? "")));
        }

        return rows;
    }

    /// <summary>The one number that a query gives.</summary>
    public double Number(string sql)
    {
        DataRow row = Assert.Single(Query(sql));
        return row[Assert.Single(row.Cells.Keys)];
    }
}
