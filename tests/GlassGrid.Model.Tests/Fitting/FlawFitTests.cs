using GlassGrid.Strength.Fitting;

namespace GlassGrid.Model.Tests.Fitting;

public class FlawFitTests
{
    private static readonly Coupon Ring = new(1e-4, 1);
    private static readonly double[] Stresses = [61e6, 74e6, 80e6, 88e6, 93e6, 101e6, 104e6, 118e6, 125e6, 140e6];
    private static readonly Glazing Window = new(new(1.5, 1, 0.00556));

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public void Coupons_give_the_plain_Weibull_fit()
    {
        FlawFit fit = Fit(Coupons());
        FlawParameters flaws = fit.Estimate!.Flaws;
        double sum = Stresses.Sum(stress => Math.Pow(stress, flaws.M));
        double weightedLog = Stresses.Sum(stress => Math.Pow(stress, flaws.M) * Math.Log(stress)) / sum;

        Assert.Null(fit.Refusal);
        Near.Relative(1 / (weightedLog - Stresses.Average(Math.Log)), flaws.M, 1e-6);
        Near.Absolute(Math.Log(Stresses.Length / (Ring.AreaM2 * sum)), flaws.LnK, 1e-6);
        Near.Relative(1 - Math.Exp(-Stresses.Length * Math.Pow(61e6, flaws.M) / sum), fit.Specimens[0].Probability, 1e-6);
    }

    [Fact]
    public void Batches_in_any_order_make_the_same_bootstrap()
    {
        FlawEstimate estimate = Fit(Coupons()).Estimate!;
        FitBootstrap whole = estimate.Bootstrap(99, seed: 5, Cancellation);
        IReadOnlyList<Replicate> late = estimate.Draw(41, 59, seed: 5, Cancellation);

        FitBootstrap joined = estimate.Combine([.. late, .. estimate.Draw(1, 40, seed: 5, Cancellation)], 99);

        Assert.Equal(whole.Replicates, joined.Replicates);
        Assert.Equal(whole.FailureLoad(Ring, 0.008), joined.FailureLoad(Ring, 0.008));
        Assert.Throws<ArgumentException>(() => estimate.Combine([.. late, .. late], 200));
    }

    [Fact]
    public void Bounds_on_a_load_a_probability_and_a_thickness_enclose_the_models_answers()
    {
        FitBootstrap bootstrap = Fit(Coupons()).Estimate!.Bootstrap(199, 1, Cancellation);
        var exposure = new Exposure(bootstrap.Estimate.Flaws, 60);
        double resistance = new FailureModel().LoadResistance(new(1.5, 1, 0.00556), 0.008, exposure)!.LoadPa;

        Encloses(resistance, bootstrap.LoadResistance(Window, 0.008, exposure));
        Encloses(0.008, bootstrap.Probability(Window, resistance, exposure));
        Encloses(0.00556, bootstrap.Thickness(new(new(1.5, 1, 0.01)), resistance, 0.008, exposure));
        Assert.Null(bootstrap.Probability(Window, 1e9, exposure));
        Assert.Throws<ArgumentException>(() => bootstrap.LoadResistance(Window, 0.008, new(FlawParameters.E1300)));

        static void Encloses(double expected, BoundedValue? found)
        {
            Near.Relative(expected, found?.Value, 1e-5);
            Assert.True(found?.Bounds.Low < expected && expected < found?.Bounds.High, $"{found}");
        }
    }

    [Fact]
    public void Too_few_replicates_give_a_value_without_bounds()
    {
        FitBootstrap bootstrap = Fit(Coupons()).Estimate!.Bootstrap(20, 1, Cancellation);

        Assert.Contains(FitNote.TooFewReplicates, bootstrap.Notes);
        Assert.Equal(new ConfidenceInterval(null, null), bootstrap.FailureLoad(Ring, 0.5)?.Bounds);
    }

    [Fact]
    public void A_refusal_gives_its_reason_and_the_values_behind_it()
    {
        FitRefusal highRcss = Fit(Coupons(), new() { Rcss = RcssChoice.Given(70e6) }).Refusal!;
        FlawFit overloaded = Fit([.. Coupons(), Specimen.Ramp(new PlatePiece(Window), 1e9, 60)]);

        Assert.Equal(FitRefusalReason.RcssAboveWeakestStress, highRcss.Reason);
        Assert.Equal((70e6, 61e6), (highRcss.RcssPa, highRcss.WeakestStressPa));
        Assert.Null(overloaded.Estimate);
        Assert.Equal((FitRefusalReason.LoadOutsideRange, 10), (overloaded.Refusal!.Reason, overloaded.Refusal.SpecimenIndex));
    }

    [Fact]
    public void What_cannot_be_a_test_is_rejected_when_it_is_built()
    {
        Specimen plate = Specimen.Ramp(new PlatePiece(Window), 5000, 60);
        Specimen beam = Specimen.Equivalent(new HoledBeam(0.2, 0.0125, 0.0364, 0.0762), 9000);
        Func<object>[] mistakes =
        [
            () => new Coupon(1e-4, 1.01),
            () => new HoledBeam(0.2, 0.01, 0.2, 0.07),
            () => new PlatePiece(new(new(10.1, 1, 0.006))),
            () => Specimen.Ramp(Ring, double.NaN, 60),
            () => plate with { Origin = new(0.5, 1.001) },
            () => plate with { RcssPa = -1 },
            () => beam with { Origin = new(0, 0) },
            () => new TestSample([]),
            () => new FitOptions { Confidence = 90 },
            () => Fit([plate, beam]),
            () => Fit([plate, Specimen.Equivalent(new Coupon(1e-4, 1, new(70e9, 0.2, 20)), 1e8)]),
            () => Fit(Coupons(), new() { Rcss = RcssChoice.Mean }),
            () => Fit(Coupons(), new() { Rcss = RcssChoice.Estimate, Method = FitMethod.Moments }),
        ];

        Assert.All(mistakes, mistake => Assert.ThrowsAny<ArgumentException>(mistake));
    }

    private static Specimen[] Coupons() => [.. Stresses.Select(stress => Specimen.Equivalent(Ring, stress))];

    private static FlawFit Fit(Specimen[] specimens, FitOptions? options = null) =>
        FlawFit.Of([new(specimens)], options, Cancellation);
}
