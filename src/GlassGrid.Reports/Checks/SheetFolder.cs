using GlassGrid.Reports.Sections;
using GlassGrid.Reports.Text;
using GlassGrid.Studies.Rows;

namespace GlassGrid.Reports.Checks;

/// <summary>
/// Where a check's calculation sheets go. The report holds the first volume, and any further ones are pages of their own, so that
/// each opens and prints quickly.
/// </summary>
internal sealed class SheetFolder
{
    private const string Name = "sheets";
    private const int SheetsInVolume = Building.MostWithSheets;

    private readonly JudgedOpening[][] _volumes;
    private readonly Dictionary<JudgedOpening, int> _volumeOf = [];
    private readonly Building _building;
    private readonly int _number;

    /// <param name="building">The check's openings.</param>
    /// <param name="number">The check's place among the study's checks, from 1.</param>
    public SheetFolder(Building building, int number)
    {
        _building = building;
        _number = number;
        _volumes = [.. building.WithSheets.Chunk(SheetsInVolume)];
        foreach ((int index, JudgedOpening opening) in building.WithSheets.Index())
        {
            _volumeOf[opening] = index / SheetsInVolume;
        }
    }

    /// <summary>The opening's mark, as a link if it has a sheet.</summary>
    public Markup Link(JudgedOpening opening) => _volumeOf.TryGetValue(opening, out int volume)
        ? Markup.Of($"<a href=\"{PathOf(volume)}#{IdOf(opening)}\">{CheckWording.Mark(opening.Mark)}</a>")
        : Markup.Of($"{CheckWording.Mark(opening.Mark)}");

    /// <summary>Says which openings have sheets, and where.</summary>
    public Markup Guide()
    {
        if (!_building.IsLarge)
        {
            return $"<p>Each opening has a calculation sheet at the end of the report, which its mark leads to.</p>\n";
        }

        IEnumerable<Markup> further = Enumerable.Range(0, _volumes.Length).Skip(1).Select(volume =>
            Markup.Of($"<li><a href=\"{PathOf(volume)}\">{PathOf(volume)}</a>: {CheckWording.Marks(_volumes[volume])}</li>\n"));
        Markup? others = _volumes.Length > 1
            ? Markup.Of(
                $"<p>The worst {Digits.Count(SheetsInVolume)} close this report, and the rest are in:</p>\n<ul>{further}</ul>\n")
            : null;
        string most = Digits.Count(Building.MostWithSheets);
        return $"<p>Past {most} openings, only those that fail have a calculation sheet.</p>\n{others}";
    }

    /// <summary>Writes the further volumes, and gives the report's own. Null if no opening has a sheet.</summary>
    public Markup? Write(ReportSource source, IReadOnlyList<ParameterRow> sets)
    {
        var sheet = new CalculationSheet(source.Manifest, sets);
        Markup Sheets(int volume) => $"{_volumes[volume].Select(opening => sheet.Of(opening, IdOf(opening)))}";
        for (int volume = 1; volume < _volumes.Length; volume++)
        {
            source.Cancellation.ThrowIfCancellationRequested();
            Directory.CreateDirectory(Path.Combine(source.Folder, Name));
            byte[] page = ReportPage.Document($"Calculation sheets of {_building.Check}, part {volume + 1}", Sheets(volume));
            File.WriteAllBytes(Path.Combine(source.Folder, PathOf(volume)), page);
        }

        return _volumes.Length > 0 ? Sheets(0) : null;
    }

    private string PathOf(int volume) => volume == 0 ? "" : $"{Name}/check-{_number}-part-{volume + 1}.html";

    private string IdOf(JudgedOpening opening) => $"sheet-{_number}-{opening.Worst.Opening}";
}
