namespace GlassGrid.Reports;

[Flags]
internal enum FigureFormats
{
    Svg = 1,
    Png = 2,
    Pdf = 4,
}
