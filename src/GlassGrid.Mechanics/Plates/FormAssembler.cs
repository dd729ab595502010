using System.Runtime.CompilerServices;
using GlassGrid.Mechanics.Dense;

namespace GlassGrid.Mechanics.Plates;

/// <summary>
/// Assembles a bilinear form Σₜ ∫ fₜ(ξ, η) · uₜ(ξ) vₜ(ξ) · rₜ(η) sₜ(η) by sum factorisation: over η first, then over ξ.
/// With N terms a side that takes N⁵ steps, where summing point by point takes N⁶.
/// </summary>
internal sealed class FormAssembler
{
    private readonly Matrix[] _alongY;
    private readonly Matrix _alongX;
    private readonly Matrix _overY;
    private readonly Matrix _sums;
    private readonly Matrix _byPairs;

    /// <summary>How many test and trial functions each side has.</summary>
    private readonly int _testX, _testY, _trialX, _trialY;

    /// <summary>
    /// Prepares a form whose terms each give the order of the test function's and trial function's derivatives.
    /// </summary>
    public FormAssembler(AxisQuadrature x, AxisQuadrature y, PlateUnknown test, PlateUnknown trial, FormTerm[] terms)
    {
        Matrix[] testX = x.FunctionsOf(test);
        Matrix[] testY = y.FunctionsOf(test);
        Matrix[] trialX = x.FunctionsOf(trial);
        Matrix[] trialY = y.FunctionsOf(trial);
        _testX = testX[0].Rows;
        _testY = testY[0].Rows;
        _trialX = trialX[0].Rows;
        _trialY = trialY[0].Rows;
        _alongY = Array.ConvertAll(terms, term => y.Pairs(testY[term.TestY], trialY[term.TrialY]));
        _overY = new(x.Points, _testY * _trialY);
        _byPairs = new(_trialX, _testY * _trialY);
        _sums = new(terms.Length * x.Points, _testY * _trialY);
        _alongX = new(terms.Length * x.Points, (_testX * _trialX) + Matrix.Width);
        for (int t = 0; t < terms.Length; t++)
        {
            x.WritePairs(testX[terms[t].TestX], trialX[terms[t].TrialX], _alongX, t * x.Points);
        }
    }

    /// <summary>Sets one term's coefficient to a multiple of a field at the Gauss points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(int term, double factor, Matrix field)
    {
        Product.Set(_overY, field, _alongY[term], field.Rows, _overY.Columns, field.Columns);
        _overY.Vectors.Scale(factor);
        _overY.Values.CopyTo(_sums.Values[(term * _overY.Values.Length)..]);
    }

    /// <summary>Writes the form, test function by trial function.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assemble(Matrix target)
    {
        for (int i = 0; i < _testX; i++)
        {
            Product.Set(_byPairs, _alongX.From(0, i * _trialX).Transposed, _sums, _trialX, _sums.Columns, _sums.Rows);
            for (int j = 0; j < _testY; j++)
            {
                Span<double> row = target.Row((i * _testY) + j);
                for (int k = 0; k < _trialX; k++)
                {
                    _byPairs.Row(k).Slice(j * _trialY, _trialY).CopyTo(row[(k * _trialY)..]);
                }
            }
        }
    }
}

/// <summary>The two fields that von Kármán's equations are solved for.</summary>
internal enum PlateUnknown
{
    Deflection,
    Airy,
}

/// <summary>How often a term differentiates its test and trial functions in ξ and η.</summary>
internal readonly record struct FormTerm(int TestX, int TestY, int TrialX, int TrialY);
