using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// ∫ a u,ξξ v,ξξ + b u,ηη v,ηη + c (u,ξξ v,ηη + u,ηη v,ξξ) + d u,ξη v,ξη with constant a to d, whose matrix is banded.
/// </summary>
internal readonly record struct SteadyForm(double AlongX, double AlongY, double Crossed, double Twisted)
{
    /// <summary>How far from the diagonal its matrix reaches.</summary>
    public static int BandOf(AxisProducts x, AxisProducts y) => (x.Reach * y.Terms) + y.Reach;

    /// <summary>Adds it to the upper triangle of a matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(Matrix upper, AxisProducts x, AxisProducts y)
    {
        for (int i = 0; i < x.Terms; i++)
        {
            for (int k = i; k < Math.Min(x.Terms, i + x.Reach + 1); k++)
            {
                MeanProducts inX = x[i, k];
                double byValues = AlongX * inX.Curvatures;
                double byCurvatures = AlongY * inX.Values;
                double bySlopes = Twisted * inX.Slopes;
                for (int j = 0; j < y.Terms; j++)
                {
                    Span<double> row = upper.Row((i * y.Terms) + j).Slice(k * y.Terms, y.Terms);
                    for (int l = k == i ? j : Math.Max(0, j - y.Reach); l < Math.Min(y.Terms, j + y.Reach + 1); l++)
                    {
                        ref readonly MeanProducts inY = ref y[j, l];
                        row[l] += (byValues * inY.Values) + (byCurvatures * inY.Curvatures) + (bySlopes * inY.Slopes)
                            + (Crossed * ((inX.LeftCurved * inY.RightCurved) + (inX.RightCurved * inY.LeftCurved)));
                    }
                }
            }
        }
    }
}
