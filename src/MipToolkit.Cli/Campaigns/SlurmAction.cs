namespace MipToolkit.Cli.Campaigns;

internal enum SlurmAction
{
    /// <summary>Queues the runs that are not done, which is also how a campaign is resumed.</summary>
    Submit,

    /// <summary>Shows progress until the queue is empty, and then the summary.</summary>
    Watch,

    /// <summary>Ends the jobs. Those that are running store their best plan and bound.</summary>
    Cancel,

    /// <summary>Summarises what is stored so far.</summary>
    Collect,
}
