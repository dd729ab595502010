using CsCheck;
using GlassGrid.Studies.Analyses;
using GlassGrid.Studies.Cases;
using GlassGrid.Studies.Keys;
using GlassGrid.Studies.Sweeps;

namespace GlassGrid.Studies.Tests.Analyses;

/// <summary>How cases are cut into units of work, and when a stored unit may stand in for a new one.</summary>
public class WorkUnitTests
{
    private const string Table = "long_m,short_m\n2,1\n3,1";

    private const string Whole = """
        units = 'si'
        [material]
        modulus = '70 GPa'
        poisson = 0.2
        fatigue_exponent = 15
        [parameters.mine]
        m = 8
        k = 1e-30
        k_units = 'in-lbf'
        duration = '60 s'
        rcss = '1 MPa'
        [sweep.s]
        cases = 'lites.csv'
        parameters = 'mine'
        thickness = '5 mm'
        load = ['1 kPa', '2 kPa']
        duration = '10 s'
        temperature = '300 K'
        humidity = '40 %'
        [chart.c]
        parameters = 'mine'
        nominal_thickness = '6 mm'
        probability = 0.001
        """;

    private static readonly QuantityKey[] Keys = [LiteKeys.Long, LiteKeys.Short, LiteKeys.Load, LiteKeys.Duration];

    private static readonly Gen<(int[] Counts, int Size)> Shapes = Gen.Select(Gen.Int[1, 7].Array[1, 4], Gen.Int[1, 60]);

    [Fact]
    public void Blocks_cover_every_case_once_and_in_order() => Seeded.Check(
        Shapes,
        shape =>
        {
            CaseProduct product = Product(shape, (_, index) => index);
            List<string> found = [];
            for (int block = 0; block < product.Blocks; block++)
            {
                Assert.Equal(found.Count, product.Block(block).First);
                Assert.InRange(product.Block(block).Count, 1, shape.Size);
                found.AddRange(CasesOf(product, block));
            }

            IEnumerable<string> nested = shape.Counts.Aggregate(
                (IEnumerable<string>)[""],
                (outer, count) => outer.SelectMany(_ => Enumerable.Range(0, count), (head, i) => $"{head}{i} "));
            Assert.Equal(nested, found);
        },
        count: 1000);

    [Fact]
    public void A_block_changes_its_key_exactly_when_one_of_its_cases_changes() => Seeded.Check(
        Gen.Select(Shapes, Gen.Int[0, 3], Gen.Int[0, 6]),
        drawn =>
        {
            ((int[], int) shape, int editedAxis, int editedIndex) = drawn;
            CaseProduct before = Product(shape, (_, index) => index + 1);
            CaseProduct after = Product(
                shape, (axis, index) => (axis, index) == (editedAxis, editedIndex) ? Math.BitIncrement(index + 1.0) : index + 1);
            for (int block = 0; block < before.Blocks; block++)
            {
                Assert.Equal(
                    CasesOf(before, block).SequenceEqual(CasesOf(after, block)),
                    before.Describe(block, new("test")).ToString() == after.Describe(block, new("test")).ToString());
            }
        },
        count: 500);

    [Theory]
    [InlineData("'70 GPa'", "'71 GPa'", true, true)]
    [InlineData("poisson = 0.2", "poisson = 0.21", true, true)]
    [InlineData("= 15", "= 14", true, true)]
    [InlineData("m = 8", "m = 9", true, true)]
    [InlineData("1e-30", "2e-30", true, true)]
    [InlineData("'in-lbf'", "'mm-N'", true, true)]
    [InlineData("'60 s'", "'3 s'", true, true)]
    [InlineData("'1 MPa'", "'2 MPa'", true, true)]
    [InlineData("mine", "yours", false, false)]
    [InlineData("3,1", "3,1.1", true, false)]
    [InlineData("\nthickness", "\nnominal_thickness", true, false)]
    [InlineData("'1 kPa', '2 kPa'", "'2 kPa', '1 kPa'", true, false)]
    [InlineData("'10 s'", "'11 s'", true, false)]
    [InlineData("'300 K'", "'301 K'", true, false)]
    [InlineData("'40 %'", "'41 %'", true, false)]
    [InlineData("0.001", "0.002", false, true)]
    [InlineData("0.001", "0.001\nloads = '1 kPa'", false, true)]
    [InlineData("'si'", "'us'", false, true)]
    [InlineData("'60 s'", "'1 min' # the same", false, false)]
    [InlineData("'5 mm'", "'0.5 cm'", false, false)]
    [InlineData("sweep.s", "sweep.renamed", false, false)]
    public void An_edit_recomputes_what_it_bears_on_and_nothing_else(string from, string to, bool sweep, bool chart)
    {
        IReadOnlyList<Analysis> before = Written.Study(Whole, Table).Analyses;
        IReadOnlyList<Analysis> after = Written.Study(Whole.Replace(from, to), Table.Replace(from, to)).Analyses;

        Assert.Contains(from, Whole + Table, StringComparison.Ordinal);
        Assert.Equal([sweep, chart], before.Zip(after, (old, edited) => old.KeyOf(0) != edited.KeyOf(0)));
    }

    private static CaseProduct Product((int[] Counts, int Size) shape, Func<int, long, double> valueAt) => new(
        shape.Counts.Select((count, axis) => new QuantityAxis(Keys[axis], count, index => valueAt(axis, index))), shape.Size);

    private static IEnumerable<string> CasesOf(CaseProduct product, int block)
    {
        (long first, int count) = product.Block(block);
        var values = new Case();
        for (long index = first; index < first + count; index++)
        {
            product.Fill(index, values);
            yield return string.Concat(Keys.Where(values.Has).Select(key => $"{values[key]} "));
        }
    }
}
