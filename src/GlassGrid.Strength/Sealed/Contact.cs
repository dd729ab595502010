using GlassGrid.Mechanics.Dense;
using GlassGrid.Mechanics.Fields;

namespace GlassGrid.Strength.Sealed;

/// <summary>Finds whether a load closes a cavity anywhere.</summary>
internal static class Contact
{
    private const int Rows = PlateField.Rows;

    public static bool Occurs(ReadOnlySpan<LiteResponse> lites, ReadOnlySpan<double> cavityWidthsM)
    {
        Span<Lanes> before = stackalloc Lanes[Rows];
        Span<Lanes> behind = stackalloc Lanes[Rows];
        for (int cavity = 0; cavity < cavityWidthsM.Length; cavity++)
        {
            lites[cavity].SampleDeflection(before);
            lites[cavity + 1].SampleDeflection(behind);
            for (int p = 0; p < Rows; p++)
            {
                if ((before[p] - behind[p]).Largest() >= cavityWidthsM[cavity])
                {
                    return true;
                }
            }
        }

        return false;
    }
}
