namespace GlassGrid.Studies.Checks;

/// <summary>The reasons and warnings that only checks carry.</summary>
internal static class CheckRemarks
{
    public const string StandardFails = "passes here, but fails by the standard's simplified procedure";
    public const string StandardFailsLightest = "the lightest candidate fails by the standard's simplified procedure";
    public const string NoCandidatePasses = "no candidate passes";
    public const string NoCandidateFits = "no candidate is of this glass type";
    public const string CandidateUnjudged = "a candidate that the model cannot judge was passed over";
    public const string GlassChosen = "the glazing was chosen from the candidates";

    public const string ResistanceBeyond = "a resistance lies beyond the model's range, so the probability gives the verdict";
    public const string TouchFirst = "the lites touch before a resistance is reached, so the probability gives the verdict";
    public const string PastResistance = "a design load exceeds the resistance, so this glass will not do";
    public const string FailsAtBound = "passes on the fit's estimate, but fails at its confidence bound";
    public const string FailsReversed = "only one direction has a load, and the glass would fail under the same load reversed";
    public const string NoLoad = "the design loads are zero";
}
