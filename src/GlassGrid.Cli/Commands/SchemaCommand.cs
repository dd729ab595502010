using System.CommandLine;
using GlassGrid.Studies;

namespace GlassGrid.Cli.Commands;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var command = new Command("schema", Help.With(
            "Print the JSON Schema of the study file, for editors.", "glassgrid schema > study.schema.json"));
        command.SetAction(_ => Console.Write(StudySchema.ToJson()));
        return command;
    }
}
