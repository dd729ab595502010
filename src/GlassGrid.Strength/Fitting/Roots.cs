namespace GlassGrid.Strength.Fitting;

/// <summary>
/// Zeros of functions of one variable. MathNet's root finders hold the value to the same tolerance as the argument, so they
/// do not end on a function with quadrature noise in it; these go by the argument alone.
/// </summary>
internal static class Roots
{
    /// <summary>
    /// The zero between two points whose values differ in sign, by false position with Anderson and Björck's scaling.
    /// </summary>
    public static double Between(
        Func<double, double> function, (double X, double Value) old, (double X, double Value) last, double tolerance)
    {
        for (int step = 1; last.Value != 0 && Math.Abs(last.X - old.X) > tolerance; step++)
        {
            double share = last.Value / (last.Value - old.Value);
            if (step % 8 == 0 || share is not (>= 0 and <= 1))
            {
                share = 0.5;
            }

            // Going at least half the tolerance lets the far end of the bracket come in too.
            double x = last.X + Math.CopySign(Math.Max(share * Math.Abs(old.X - last.X), tolerance / 2), old.X - last.X);
            double value = function(x);
            if (value < 0 == last.Value < 0)
            {
                double shrink = 1 - (value / last.Value);
                old.Value *= shrink > 0 ? shrink : 0.5;
            }
            else
            {
                old = last;
            }

            last = (x, value);
        }

        return last.X;
    }

    /// <summary>Walks from a guess to the zero of a rising function, to 1e-9; null if it meets a limit first.</summary>
    public static double? Rising(Func<double, double> function, double guess, double step, double least, double largest)
    {
        (double X, double Value) from = (guess, function(guess));
        int direction = from.Value < 0 ? 1 : -1;
        while (direction > 0 ? from.X < largest : from.X > least)
        {
            double x = Math.Clamp(from.X + (direction * step), least, largest);
            double value = function(x);
            if (direction * value >= 0)
            {
                return Between(function, from, (x, value), 1e-9);
            }

            from = (x, value);
            step *= 1.3;
        }

        return null;
    }
}
