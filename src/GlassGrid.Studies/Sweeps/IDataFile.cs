namespace GlassGrid.Studies.Sweeps;

/// <summary>A table that the value of a key names.</summary>
internal interface IDataFile
{
    /// <summary>Changes whenever the results that rest on it would.</summary>
    string Identity { get; }
}
