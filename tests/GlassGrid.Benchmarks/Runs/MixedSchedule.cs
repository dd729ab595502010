using System.Globalization;
using System.Text;

namespace GlassGrid.Benchmarks.Runs;

/// <summary>A schedule in which each opening has a size and loads of its own, and one of ten make-ups.</summary>
internal static class MixedSchedule
{
    private const int Openings = 10_000;

    private static readonly string[] MakeUps =
    [
        "6 mm",
        "8 mm HS",
        "10 mm FT",
        "4 mm + 0.76 mm pvb + 4 mm",
        "6 mm HS + 1.52 mm pvb + 6 mm HS",
        "6 mm + 16 mm argon + 4 mm",
        "6 mm HS + 12 mm gap + 6 mm HS",
        "8 mm FT + 16 mm argon + 6 mm",
        "6 mm HS + 12 mm gap + 4 mm + 0.76 mm pvb + 4 mm",
        "6 mm + 14 mm argon + 4 mm + 14 mm argon + 6 mm",
    ];

    public static string[] Write(ScratchFolder folder)
    {
        var random = new Random(1);
        var rows = new StringBuilder("Mark,Width (mm),Height (mm),Glazing,Pressure (Pa),Suction (Pa)\n");
        for (int row = 1; row <= Openings; row++)
        {
            string size = $"{random.Next(600, 2000)},{random.Next(900, 3000)}";
            string loads = $"{random.Next(800, 2000)},{-random.Next(1000, 3000)}";
            rows.Append(CultureInfo.InvariantCulture, $"W{row},{size},{MakeUps[random.Next(MakeUps.Length)]},{loads}\n");
        }

        folder.Write("schedule.csv", rows.ToString());
        return ["run", folder.Write("study.toml", "[check.tower]\ncases = 'schedule.csv'\ndeflection_limit = 'span/60'")];
    }
}
