using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Plates;

namespace GlassGrid.Mechanics.Laminates;

/// <summary>The entries of the matrices A and M of <see cref="SlipCondensation"/>, on a plate of unit area.</summary>
internal sealed class SlipForm(AxisProducts alongLong, AxisProducts alongShort, PlateFamily family, double aspectRatio)
{
    // With ξ and η from −1 to 1: ∂²/∂x² = _xx ∂²/∂ξ² and ∂²/∂y² = _yy ∂²/∂η², so that _xx _yy = 16.
    private readonly double _xx = 4 / aspectRatio;
    private readonly double _yy = 4 * aspectRatio;
    private readonly double _poisson = family.Poisson;
    private readonly (double ShortEdges, double LongEdges) _springs = EdgeSprings.PerRigidity(family.Edges, aspectRatio);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Bending(SlipUnknown test, SlipUnknown trial)
    {
        ref readonly MeanProducts x = ref alongLong[test.I, trial.I];
        ref readonly MeanProducts y = ref alongShort[test.J, trial.J];
        double twisting = 8 * (1 - _poisson) * x.Slopes * y.Slopes;
        if (test.IsAlpha != trial.IsAlpha)
        {
            double crossed = test.IsAlpha ? x.LeftCurved * y.RightCurved : x.RightCurved * y.LeftCurved;
            return twisting + (16 * _poisson * crossed);
        }

        // At a held edge only the first function across it has a slope, and only the constant has a value.
        bool isFirstInX = test.I == 0 && trial.I == 0;
        bool isFirstInY = test.J == 0 && trial.J == 0;
        bool isConstant = Math.Min(test.I, test.J) == SlipBasis.Constant && Math.Min(trial.I, trial.J) == SlipBasis.Constant;
        if (test.IsAlpha)
        {
            double acrossEdges = isFirstInX ? _springs.ShortEdges : 0;
            double alongEdges = isConstant ? _springs.LongEdges * _xx / _yy : 0;
            return twisting + (((_xx * _xx * x.Curvatures) + acrossEdges) * y.Values) + (alongEdges * x.Slopes);
        }
        else
        {
            double acrossEdges = isFirstInY ? _springs.LongEdges : 0;
            double alongEdges = isConstant ? _springs.ShortEdges * _yy / _xx : 0;
            return twisting + (((_yy * _yy * y.Curvatures) + acrossEdges) * x.Values) + (alongEdges * y.Slopes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Shear(SlipUnknown test, SlipUnknown trial)
    {
        if (test.IsAlpha != trial.IsAlpha)
        {
            return 0;
        }

        ref readonly MeanProducts x = ref alongLong[test.I, trial.I];
        ref readonly MeanProducts y = ref alongShort[test.J, trial.J];
        return (1 - (_poisson * _poisson)) * (test.IsAlpha ? _xx * x.Slopes * y.Values : _yy * x.Values * y.Slopes);
    }
}
