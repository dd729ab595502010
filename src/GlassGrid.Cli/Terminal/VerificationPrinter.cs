using System.Text.Json;
using GlassGrid.Studies.Sweeps;
using GlassGrid.Studies.Tables;

namespace GlassGrid.Cli.Terminal;

/// <summary>Prints how far a result is from a finer solve.</summary>
internal static class VerificationPrinter
{
    public static void Text(Verification verification)
    {
        Console.WriteLine();
        Console.WriteLine("Against a finer solve without cells:");
        Console.WriteLine($"{"",-16}{"answer",-14}{"finer",-14}{"difference",-14}relative");
        foreach (Discrepancy each in verification.Discrepancies)
        {
            // J is a logarithm, so its plain difference is the one that matters.
            string relative = each is { Column: not "j", RelativeDifference: { } share } ? $"{100 * share:G2} %" : "";
            string line = $"{each.Column,-16}{each.Answer,-14:G7}{each.Finer,-14:G7}{each.Difference,-14:G2}{relative}";
            Console.WriteLine(line.TrimEnd());
        }

        if (verification.Note is { } note)
        {
            Console.WriteLine($"{"note",-16}{note}");
        }
    }

    /// <summary>Writes the property <c>verify</c>, which is null for a case without a result.</summary>
    public static void Json(Utf8JsonWriter json, Verification? verification)
    {
        if (verification is null)
        {
            json.WriteNull("verify");
            return;
        }

        json.WriteStartObject("verify");
        foreach (Discrepancy each in verification.Discrepancies)
        {
            json.WriteStartObject(each.Column);
            RowJson.WriteProperty(json, "answer", each.Answer);
            RowJson.WriteProperty(json, "finer", each.Finer);
            RowJson.WriteProperty(json, "difference", each.Difference);
            RowJson.WriteProperty(json, "relative_difference", each.RelativeDifference);
            json.WriteEndObject();
        }

        json.WriteString("note", verification.Note);
        json.WriteEndObject();
    }
}
