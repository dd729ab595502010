namespace GlassGrid.Cluster.Schedules;

/// <summary>The key is the schedule's ID. Any call may be repeated.</summary>
[Alias("schedule")]
internal interface IScheduleGrain : IGrainWithStringKey
{
    /// <summary>Starts the schedule, unless it is already going.</summary>
    /// <param name="title">The study's title.</param>
    /// <param name="submission">The JSON of a checked submission, whose files are in the schedule's folder.</param>
    /// <param name="replace">Whether it may take the place of another study and other times.</param>
    [Alias("define")]
    Task Define(string title, byte[] submission, bool replace);

    /// <summary>Starts no more runs, and leaves one under way to finish. False if it had already ended.</summary>
    [Alias("cancel")]
    Task<bool> Cancel();

    /// <summary>Resumes a run that did not finish, or starts one that was missed. Gives its ID.</summary>
    /// <param name="run">Null for the newest.</param>
    [Alias("retry")]
    Task<string> Retry(string? run);

    /// <summary>Makes Redis and the results folder agree on the schedule, and sees to it that it will be woken.</summary>
    [Alias("tend")]
    Task Tend();

    /// <summary>Takes runs off the schedule's list.</summary>
    [Alias("forget")]
    Task Forget(string[] runs);
}
