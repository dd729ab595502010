namespace GlassGrid.Strength.MakeUps;

/// <summary>The rules for the order and number of a make-up's layers.</summary>
internal static class LayerOrder
{
    /// <summary>The first layer that breaks a rule, from 0, with what to say of it. Null if none does.</summary>
    public static (int Index, string Fault)? FaultOf(ReadOnlySpan<Layer> layers)
    {
        int plies = 0;
        int lites = 1;
        for (int index = 0; index < layers.Length; index++)
        {
            Layer layer = layers[index] ?? throw new ArgumentNullException(nameof(layers));
            plies = layer is Cavity ? 0 : plies + (layer is Ply ? 1 : 0);
            lites += layer is Cavity ? 1 : 0;
            bool wantsGlass = index % 2 == 0;
            string? fault = layer switch
            {
                Ply when !wantsGlass => "is glass right after glass; put an interlayer or a cavity between them",
                Ply when plies > MakeUp.MostPlies => $"is one ply too many; a lite may have {MakeUp.MostPlies}",
                Ply => null,
                _ when index == 0 => "is no glass, but a make-up starts with a ply",
                _ when index == layers.Length - 1 => "is no glass, but a make-up ends with a ply",
                _ when wantsGlass => "follows an interlayer or a cavity; put a ply between them, or give the two as one",
                _ when lites > MakeUp.MostLites => $"starts one lite too many; a unit may have {MakeUp.MostLites}",
                _ => null,
            };
            if (fault is not null)
            {
                return (index, fault);
            }
        }

        return layers.IsEmpty ? (0, "is missing") : null;
    }
}
