namespace GlassGrid.Strength.Fitting.Paths;

/// <summary>
/// All that turns stress and time into damage, (1/t₀) ∫ φ max(σ₁ − r, 0)ⁿ dt. Given these, a fit has only m and k left to find.
/// </summary>
/// <param name="RcssPa">r, for the specimens that have none of their own.</param>
/// <param name="FatigueExponent">n.</param>
/// <param name="DurationS">t₀.</param>
internal readonly record struct DamageLaw(double RcssPa, double FatigueExponent, double DurationS)
{
    public static DamageLaw Of(FlawParameters flaws, Material material) =>
        new(flaws.RcssPa, flaws.FatigueExponentIn(material), flaws.DurationS);
}
