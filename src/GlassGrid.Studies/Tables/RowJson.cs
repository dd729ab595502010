using System.Text.Json;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tables;

/// <summary>Rows for programs: every column under its name, with all its digits.</summary>
internal static class RowJson
{
    /// <summary>
    /// Writes one object, or with <paramref name="asList"/> an array of them. <paramref name="addMore"/> may add properties to
    /// each.
    /// </summary>
    public static void Write(Stream output, IReadOnlyList<Row> rows, bool asList, Action<Utf8JsonWriter, Row>? addMore = null)
    {
        using var json = new Utf8JsonWriter(output, new() { Indented = true });
        if (asList)
        {
            json.WriteStartArray();
        }

        foreach (Row row in rows)
        {
            json.WriteStartObject();
            foreach (Column column in Table.Of(row.GetType()).Columns)
            {
                WriteProperty(json, column.Name, column.ValueOf(row));
            }

            addMore?.Invoke(json, row);
            json.WriteEndObject();
        }

        if (asList)
        {
            json.WriteEndArray();
        }

        json.Flush();
        output.Write("\n"u8);
    }

    public static void WriteProperty(Utf8JsonWriter json, string name, object? value)
    {
        json.WritePropertyName(name);
        switch (value)
        {
            case double number:
                json.WriteNumberValue(number);
                break;
            case long count:
                json.WriteNumberValue(count);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            default:
                json.WriteStringValue((string?)value);
                break;
        }
    }

    /// <summary>A case without a result has no lites and no surfaces.</summary>
    public static void WriteSurfaces(Utf8JsonWriter json, List<SurfaceRow> surfaces)
    {
        json.WriteStartArray("lites");
        foreach (SurfaceRow each in surfaces.DistinctBy(surface => surface.Lite))
        {
            json.WriteStartObject();
            json.WriteNumber("lite", each.Lite);
            json.WriteNumber("lite_load_pa", each.LiteLoadPa);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStartArray("surfaces");
        foreach (SurfaceRow each in surfaces)
        {
            json.WriteStartObject();
            json.WriteNumber("surface", each.Surface);
            json.WriteNumber("lite", each.Lite);
            json.WriteNumber("peak_stress_pa", each.PeakStressPa);
            json.WriteNumber("rcss_pa", each.RcssPa);
            json.WriteNumber("risk_share", each.RiskShare);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
