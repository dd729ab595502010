namespace GlassGrid.Strength.MakeUps;

/// <summary>The cross-section of one lite, whatever its size. Immutable.</summary>
internal sealed class LiteSection
{
    /// <param name="layers">Plies, with an interlayer between each two.</param>
    /// <param name="hasOwnRcss">Whether any ply of the whole make-up has an RCSS, which makes the others annealed.</param>
    public LiteSection(Layer[] layers, bool hasOwnRcss)
    {
        int plies = (layers.Length + 1) / 2;
        ThicknessesM = new double[plies];
        RcssPa = new double?[plies];
        for (int ply = 0; ply < plies; ply++)
        {
            ThicknessesM[ply] = layers[2 * ply].ThicknessM;
            RcssPa[ply] = hasOwnRcss ? ((Ply)layers[2 * ply]).RcssPa ?? 0 : null;
            GlassThicknessM += ThicknessesM[ply];
        }

        LooseThicknessM = plies == 1 ? GlassThicknessM : Math.Sqrt(ThicknessesM.Sum(h => h * h * h) / GlassThicknessM);
        Slip = plies == 1 ? null : SlipModes.Of(ThicknessesM, [.. layers.OfType<Interlayer>()], LooseThicknessM);
    }

    /// <summary>Of each ply.</summary>
    public double[] ThicknessesM { get; }

    /// <summary>Of each ply; null where it is the exposure's.</summary>
    public double?[] RcssPa { get; }

    /// <summary>H = Σ h, which bears the membrane forces.</summary>
    public double GlassThicknessM { get; }

    /// <summary>√(Σ h³ / H). Loose plies act as one plate of this thickness, whose modulus is E H over it.</summary>
    public double LooseThicknessM { get; }

    /// <summary>Null for a single ply.</summary>
    public SlipModes? Slip { get; }
}
