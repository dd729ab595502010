using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Keys;

namespace GlassGrid.Studies.Cases;

/// <summary>One factor of a product of cases: a key's values, or the rows of a table. Immutable.</summary>
internal abstract class Axis
{
    public abstract long Count { get; }

    /// <summary>The keys that it may set.</summary>
    public abstract IReadOnlyList<Key> Keys { get; }

    /// <summary>The texts that it gives a key.</summary>
    public virtual IEnumerable<string> Texts(TextKey wanted) => [];

    public abstract void Apply(long index, Case target);

    public abstract void Describe(long index, Fingerprint fingerprint);
}

internal sealed class QuantityAxis(QuantityKey key, long count, Func<long, double> valueAt) : Axis
{
    /// <summary>A range of up to so many steps keeps its values, since each may serve a great many cases.</summary>
    private const int MostKept = 10_000;

    public override long Count => count;

    public override IReadOnlyList<Key> Keys { get; } = [key];

    public IEnumerable<double> Values => Enumerable.Range(0, (int)count).Select(index => valueAt(index));

    public double this[long index] => valueAt(index);

    /// <summary>
    /// Values from one end to the other, evenly or in even ratios, and made only on demand. Even steps are taken in decimal,
    /// so that the second of eleven from 1 m to 2 m is the 1.1 m that a user would type. Even ratios are rounded to
    /// 15 digits, so that the middle of 10 and 1,000 is a whole number.
    /// </summary>
    public static QuantityAxis Range(QuantityKey key, double from, double to, long steps, bool logarithmic)
    {
        bool inDecimal = SuitsDecimal(from) && SuitsDecimal(to);
        decimal first = inDecimal ? (decimal)from : 0;
        decimal span = inDecimal ? (decimal)to - first : 0;
        long last = steps - 1;
        var kept = new Lazy<double[]>(() => [.. Enumerable.Range(0, (int)steps).Select(index => ValueAt(index))]);
        return new(key, steps, steps > MostKept ? ValueAt : index => kept.Value[index]);

        static bool SuitsDecimal(double end) => Math.Abs(end) is 0 or (> 1e-9 and < 1e15);

        double ValueAt(long index)
        {
            if (index == 0)
            {
                return from;
            }

            if (index == last)
            {
                return to;
            }

            double share = (double)index / last;
            if (logarithmic)
            {
                double value = from * Math.Pow(to / from, share);
                return inDecimal ? (double)(decimal)value : value;
            }

            return inDecimal ? (double)(first + (span * index / last)) : double.Lerp(from, to, share);
        }
    }

    public override void Apply(long index, Case target) => target[key] = valueAt(index);

    public override void Describe(long index, Fingerprint fingerprint) => fingerprint.Add(valueAt(index));
}

internal sealed class TextAxis(TextKey key, IReadOnlyList<string> values, StudyScope scope) : Axis
{
    public override long Count => values.Count;

    public override IReadOnlyList<Key> Keys { get; } = [key];

    public override IEnumerable<string> Texts(TextKey wanted) => wanted == key ? values : [];

    public override void Apply(long index, Case target) => target[key] = values[(int)index];

    public override void Describe(long index, Fingerprint fingerprint) =>
        fingerprint.Add(scope.Identity(key, values[(int)index]));
}
