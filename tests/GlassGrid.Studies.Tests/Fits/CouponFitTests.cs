using GlassGrid.Studies.Rows;

namespace GlassGrid.Studies.Tests.Fits;

/// <summary>Without RCSS the strength of coupons has a plain Weibull distribution, fitted here by bisection.</summary>
public sealed class CouponFitTests : IDisposable
{
    private readonly FitStudy _study = new();

    [Theory]
    [InlineData(1.3, 0.8)]
    [InlineData(2.7, 1)]
    [InlineData(7, 0.5)]
    [InlineData(10, 1)]
    [InlineData(50, 1)]
    [InlineData(50, 0.7)]
    [InlineData(120, 1)]
    public void The_fit_and_its_interval_are_those_of_a_plain_Weibull_likelihood_in_any_unit(double m, double stopAt)
    {
        var random = new Random(1939);
        (double X, bool Broken)[] data =
            [.. Enumerable.Range(0, 40).Select(_ => random.NextDouble())
                .Select(p => (Math.Pow(-Math.Log(1 - Math.Min(p, stopAt)), 1 / m), p < stopAt))];
        double[] lnBroken = [.. data.Where(one => one.Broken).Select(one => Math.Log(one.X))];
        double Sum(double shape) => data.Sum(one => Math.Pow(one.X, shape));
        double Height(double shape) =>
            lnBroken.Sum(ln => Math.Log(shape * lnBroken.Length / Sum(shape)) + ((shape - 1) * ln) - 1);
        double MeanLn(double shape) => data.Sum(one => Math.Pow(one.X, shape) * Math.Log(one.X)) / Sum(shape);
        double best = Bisect(shape => MeanLn(shape) - (1 / shape) - lnBroken.Average(), 0.1, 400);
        double lost = 1 + (lnBroken.Length / 40.0);
        double Adjusted(double shape) => Height(shape) - (lost * Math.Log(shape));
        double peak = Bisect(shape => MeanLn(shape) - ((1 - (lost / lnBroken.Length)) / shape) - lnBroken.Average(), 0.1, 400);
        double level = Adjusted(peak) - (3.841459 / 2);
        double lnScale = Math.Log(1e8) + (Math.Log(Sum(best) / lnBroken.Length) / best);
        string In(string unit, double scale) => _study.Fit(
            unit,
            $"failure_stress_{unit},survived" + string.Concat(data.Select(one => $"|{one.X * scale},{!one.Broken}")),
            FitStudy.Coupons,
            "confidence = 0.95\nbootstrap = 0");

        _study.Run(In("pa", 1e8) + In("mpa", 100));

        FitRow fit = _study.Result("pa");
        Near.Relative(best, fit.M, 1e-8);
        Near.Relative(fit.M!.Value, _study.Result("mpa").M, 5e-9);
        Near.Absolute(lnScale, -(fit.LnKSi + Math.Log(1e-4)) / fit.M, 1e-9);
        Near.Absolute(Height(best) - (lnBroken.Length * Math.Log(1e8)), fit.LogLikelihood, 6e-9);
        Near.Relative(Bisect(shape => Adjusted(shape) - level, 0.1, peak), fit.MLow, 3e-8);
        Near.Relative(Bisect(shape => level - Adjusted(shape), peak, 400), fit.MHigh, 2e-8);
    }

    public void Dispose() => _study.Dispose();

    private static double Bisect(Func<double, double> rising, double low, double high)
    {
        while (high - low > 1e-11)
        {
            double middle = (low + high) / 2;
            (low, high) = rising(middle) < 0 ? (middle, high) : (low, middle);
        }

        return low;
    }
}
