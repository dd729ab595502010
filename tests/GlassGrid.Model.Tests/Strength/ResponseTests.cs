using CsCheck;

namespace GlassGrid.Model.Tests.Strength;

public class ResponseTests
{
    private static readonly Glazing Window = new(new(1.6, 1, 0.00556));

    [Fact]
    public void The_tensor_and_the_swept_volume_follow_Naviers_series()
    {
        const double Load = 0.01, X = 1.25, Y = 0.22, Nu = 0.22, H = 0.00556;
        double rigidity = 71.7e9 * H * H * H / (12 * (1 - (Nu * Nu)));
        double wxx = 0, wyy = 0, wxy = 0, volume = 0;
        for (int i = 1; i < 800; i += 2)
        {
            for (int j = 1; j < 500; j += 2)
            {
                double alpha = i * Math.PI / 1.6;
                double beta = j * Math.PI;
                double term = 16 * Load / (rigidity * Math.PI * Math.PI * i * j * Math.Pow((alpha * alpha) + (beta * beta), 2));
                wxx -= term * alpha * alpha * Math.Sin(alpha * X) * Math.Sin(beta * Y);
                wyy -= term * beta * beta * Math.Sin(alpha * X) * Math.Sin(beta * Y);
                wxy += term * alpha * beta * Math.Cos(alpha * X) * Math.Cos(beta * Y);
                volume += term * 4 / (alpha * beta);
            }
        }

        Response response = Window.Respond(Load)!;
        StressTensor inner = response.Surfaces[1].StressAt(X, Y);
        double bending = -6 * rigidity / (H * H);
        Near.Relative(bending * (wxx + (Nu * wyy)), inner.Xx, 4e-5);
        Near.Relative(bending * (wyy + (Nu * wxx)), inner.Yy, 4e-5);
        Near.Relative(bending * (1 - Nu) * wxy, inner.Xy, 4e-5);
        Near.Relative(volume, response.Lites[0].SweptVolumeM3, 5e-8);
    }

    [Fact]
    public void Suction_mirrors_pressure_and_the_tensor_has_the_principal_stresses() =>
        Gen.Select(Gen.Double[100, 30_000], Gen.Double[0, 1], Gen.Double[0, 1]).ForEach((load, x, y) =>
        {
            Response pressed = Window.Respond(load)!;
            Response sucked = Window.Respond(-load)!;
            foreach (GlassSurface surface in pressed.Surfaces)
            {
                StressTensor tensor = surface.StressAt(1.6 * x, y);
                (double major, double minor) = surface.PrincipalStresses(x, y);
                Assert.Equal(tensor, sucked.Surfaces[2 - surface.Number].StressAt(1.6 * x, y));
                Near.Absolute(major, tensor.Major, 1e-7);
                Near.Absolute(minor, tensor.Minor, 1e-7);
            }

            Assert.Equal(-pressed.Lites[0].SweptVolumeM3, sucked.Lites[0].SweptVolumeM3);
            Assert.Equal(pressed.Probability(new(FlawParameters.E1300)), sucked.Probability(new(FlawParameters.E1300)));
        });

    [Fact]
    public void A_response_keeps_its_values_whatever_is_asked_meanwhile_and_on_any_thread()
    {
        static (double, double, double) Read(Response response) =>
            (response.PeakStressPa, response.DeflectionM, response.Probability(new(FlawParameters.E1300)));
        Response[] responses =
            [.. Enumerable.Range(1, 200).Select(i => new Glazing(new(1 + (i / 100.0), 1, 0.005)).Respond(20 * i)!)];
        var first = Array.ConvertAll(responses, Read);

        Assert.Equal(first, Enumerable.Reverse(responses).Select(Read).Reverse());
        Assert.Equal(first, responses.AsParallel().AsOrdered().Select(Read));
    }

    [Fact]
    public void There_is_no_response_beyond_the_range()
    {
        Near.Relative(20_000 * 71.7e9 * Math.Pow(0.00556, 4) / (1.6 * 1.6), Window.LargestLoadPa, 1e-12);
        Assert.NotNull(Window.Respond(-Window.LargestLoadPa));
        Assert.Null(Window.Respond(1.000001 * Window.LargestLoadPa));
        Assert.Null(new Glazing(new(10.1, 1, 0.006)).Respond(1));
    }
}
