using CsCheck;

namespace GlassGrid.Testing;

/// <summary>Property checks that draw the same cases on every run.</summary>
internal static class Seeded
{
    /// <summary>Checks each case of one fixed stream. A seed given to CsCheck's own Sample fixes only the first case.</summary>
    public static void Check<T>(Gen<T> cases, Action<T> check, int count = 5000)
    {
        var stream = new PCG(1, 1300);
        for (var i = 0; i < count; i++)
        {
            var drawn = cases.Generate(stream, null, out _);
            var failure = Record.Exception(() => check(drawn));
            Assert.True(failure is null, $"Case {i}: {drawn}\n{failure}");
        }
    }

    public static void ForEach<T>(this Gen<T> cases, Action<T> check, int count = 100) => Check(cases, check, count);

    public static void ForEach<T1, T2>(this Gen<(T1, T2)> cases, Action<T1, T2> check, int count = 100) =>
        Check(cases, drawn => check(drawn.Item1, drawn.Item2), count);

    public static void ForEach<T1, T2, T3>(this Gen<(T1, T2, T3)> cases, Action<T1, T2, T3> check, int count = 100) =>
        Check(cases, drawn => check(drawn.Item1, drawn.Item2, drawn.Item3), count);

    public static void ForEach<T1, T2, T3, T4>(this Gen<(T1, T2, T3, T4)> cases, Action<T1, T2, T3, T4> check, int count = 100) =>
        Check(cases, drawn => check(drawn.Item1, drawn.Item2, drawn.Item3, drawn.Item4), count);

    public static void ForEach<T1, T2, T3, T4, T5>(
        this Gen<(T1, T2, T3, T4, T5)> cases, Action<T1, T2, T3, T4, T5> check, int count = 100) =>
        Check(cases, drawn => check(drawn.Item1, drawn.Item2, drawn.Item3, drawn.Item4, drawn.Item5), count);

    public static Gen<string> Pick(params string[] texts) => Gen.Int[0, texts.Length - 1].Select(pick => texts[pick]);

    /// <summary>Texts joined from up to so many of the pieces, which are parted by |.</summary>
    public static Gen<string> Soup(string pieces, int most) =>
        Pick(pieces.Split('|')).Array[0, most].Select(picks => string.Concat(picks));
}
