using GlassGrid.Strength.Fitting;

namespace GlassGrid.Model.Tests.Fitting;

public class EquivalentLoadTests
{
    private static readonly PlatePiece Plate = new(new(new(1.5, 1, 0.005)));
    private static readonly Coupon Coupon = new(1e-4, 1);

    [Theory]
    [InlineData(0, 60)]
    [InlineData(0, 0.2)]
    [InlineData(69e6, 60)]
    [InlineData(85e6, 600)]
    public void A_ramp_on_a_coupon_has_a_closed_form(double rcss, double time)
    {
        // The net stress rises for the share (σ − r) / σ of the time, and its mean 16th power is 1/17 of the last.
        double net = 100e6 - rcss, expected = net * Math.Pow(time * (net / 100e6) / (17 * 3), 1.0 / 16);

        Near.Relative(expected, Of(Coupon, LoadHistory.Ramp(100e6, time), null, rcss).Load - rcss, 1e-4);
    }

    [Fact]
    public void A_ramp_on_a_stiff_plate_has_the_same_closed_form() =>
        Near.Relative(Math.Pow(60.0 / (17 * 3), 1.0 / 16), Of(Plate, LoadHistory.Ramp(1, 60), new(0.4, 0.3)).Load, 1e-5);

    [Theory]
    [InlineData(0.5, 0.5, 0)]
    [InlineData(0.03, 0.04, 0)]
    [InlineData(0.03, 0.04, 24e6)]
    public void A_ramp_on_a_thin_plate_agrees_with_a_plain_sum_over_time(double x, double y, double rcss)
    {
        const int Steps = 4000;
        var origin = new FacePoint(x, y);
        double mean = Enumerable.Range(0, Steps)
            .Average(i => Math.Pow(Math.Max(Plate.Stress(9000 * (i + 0.5) / Steps, origin) - rcss, 0), 16));

        EquivalentLoad found = Of(Plate, LoadHistory.Ramp(9000, 40), origin, rcss);

        Near.Relative(rcss + Math.Pow(mean * 40 / 3, 1.0 / 16), found.StressPa, 9e-7);
        Near.Relative(found.StressPa, Plate.Stress(found.Load, origin), 1e-10);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(-1, true)]
    [InlineData(-1, false)]
    public void A_recorded_ramp_of_pressure_or_suction_equals_the_default_ramp(int sign, bool originKnown)
    {
        FacePoint? origin = originKnown ? new(0.2, 0.3) : null;
        var recorded = new LoadHistory(Enumerable.Range(0, 301).Select(i => new LoadPoint(100 + (i * 0.15), sign * i * 20.0)));

        Near.Relative(Of(Plate, LoadHistory.Ramp(6000, 45), origin).Load, Of(Plate, recorded, origin).Load, 1e-11);
    }

    [Fact]
    public void A_load_held_for_the_reference_time_is_its_own_equivalent() =>
        Near.Relative(5000, Of(Plate, new([new(0, 5000), new(3, 5000)]), new(0.3, 0.3), 10e6).Load, 1e-11);

    [Fact]
    public void Earlier_suction_does_no_damage_at_the_centre_of_the_face_that_broke() =>
        Near.Relative(500, Of(Plate, new([new(0, -500), new(60, -500), new(60, 500), new(63, 500)]), new(0.5, 0.5)).Load, 1e-11);

    [Fact]
    public void An_origin_that_was_never_in_net_tension_gives_way_to_the_peak_stress()
    {
        EquivalentLoad found = Of(Plate, LoadHistory.Ramp(6000, 45), new(0.5, 0), 24e6);

        Assert.True(found.LeftOrigin);
        Assert.Equal(Of(Plate, LoadHistory.Ramp(6000, 45), null, 24e6).Load, found.Load);
    }

    private static EquivalentLoad Of(TestPiece piece, LoadHistory history, FacePoint? origin, double rcss = 0)
    {
        FractureOrigin? point =
            origin is { } at ? new(at.AlongLong * Plate.Glazing.LongM, at.AlongShort * Plate.Glazing.ShortM) : null;
        return EquivalentLoad.Of(Specimen.Recorded(piece, history) with { Origin = point }, rcss, 3)!;
    }
}
