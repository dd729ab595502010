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
        Span<double> elements = upper.Values;
        int terms = y.Terms;
        for (int i = 0; i < x.Terms; i++)
        {
            for (int k = i; k < Math.Min(x.Terms, i + x.Reach + 1); k++)
            {
                MeanProducts factors = FactorsInY(x[i, k]);
                for (int j = 0; j < terms; j++)
                {
                    int first = k == i ? j : Math.Max(0, j - y.Reach);
                    ReadOnlySpan<MeanProducts> inY = y.Between(j, first, Math.Min(terms, j + y.Reach + 1));
                    Span<double> row = elements.Slice((((i * terms) + j) * upper.Stride) + (k * terms) + first, inY.Length);
                    for (int l = 0; l < inY.Length; l++)
                    {
                        row[l] += factors.Dot(inY[l]);
                    }
                }
            }
        }
    }

    /// <summary>What multiplies each mean product along η, given those along ξ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private MeanProducts FactorsInY(in MeanProducts inX) => new(
        Values: AlongX * inX.Curvatures,
        Slopes: Twisted * inX.Slopes,
        Curvatures: AlongY * inX.Values,
        LeftCurved: Crossed * inX.RightCurved,
        RightCurved: Crossed * inX.LeftCurved);
}
