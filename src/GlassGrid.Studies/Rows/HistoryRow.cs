namespace GlassGrid.Studies.Rows;

/// <summary>A point of a load history that a sweep or a comparison uses. A long history is thinned.</summary>
[Table("histories")]
internal sealed record HistoryRow : Row
{
    public string Analysis { get; set; } = "";

    /// <summary>The file, as the study names it.</summary>
    public string History { get; set; } = "";

    /// <summary>Counts the file's points from 1, so a gap shows where some were left out. The last is always kept.</summary>
    public long Point { get; set; }

    public double TimeS { get; set; }

    /// <summary>Negative for suction.</summary>
    public double LoadPa { get; set; }

    /// <summary>Null unless the file has this column, like the next.</summary>
    public double? TemperatureK { get; set; }

    public double? Humidity { get; set; }

    public override void Place(string analysis, long casesBefore) => Analysis = analysis;
}
