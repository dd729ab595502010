namespace GlassGrid.Studies.Rows;

/// <summary>
/// A row of a result table. Its settable properties are the columns, named in snake case (<c>LongM</c> is <c>long_m</c>),
/// a derived class's before its base's, and its <see cref="CarriedValues"/> add one for each key.
/// Values are in SI, and null is no value.
/// </summary>
internal abstract record Row
{
    /// <summary>The status of a case that has a result.</summary>
    public const string Ok = "ok";

    /// <summary>The warnings that a note joins.</summary>
    public static string[] NotesIn(string? note) => note?.Split("; ") ?? [];

    /// <summary>
    /// Fills in where the row stands in its study. Stored work leaves this out, so that it outlives a renamed analysis
    /// or a moved block of cases.
    /// </summary>
    /// <remarks>It changes no column of real numbers, whose encoded chunks are kept.</remarks>
    /// <param name="analysis">The name of the analysis.</param>
    /// <param name="casesBefore">How many of its cases come before the unit of work that made this row.</param>
    public abstract void Place(string analysis, long casesBefore);
}

/// <summary>A row that stands for one case, and counts towards the exit status.</summary>
internal interface ICaseRow
{
    /// <summary><see cref="Row.Ok"/>, or the short reason why the case has no result.</summary>
    string Status { get; set; }

    /// <summary>Warnings, joined by "; ". They hold no numbers of the case, so that equal ones can be counted.</summary>
    string? Note { get; set; }
}

/// <summary>Names the table that a kind of row belongs to.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class TableAttribute(string name) : Attribute
{
    public string Name => name;
}

/// <summary>Puts a column at the end of its table, where a derived row's would stand before those that it inherits.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class TrailingAttribute : Attribute;
