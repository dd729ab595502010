using System.CommandLine;
using System.Net;
using GlassGrid.Cli.Terminal;
using GlassGrid.Cluster;
using GlassGrid.Cluster.Hosting;
using GlassGrid.Cluster.Store;
using GlassGrid.Cluster.Submissions;
using GlassGrid.Reports;
using GlassGrid.Studies.Input;
using GlassGrid.Studies.Results;

namespace GlassGrid.Cli.Commands.Cluster;

internal sealed class SiloCommand
{
    private readonly Option<string> _results = new("--results")
    {
        Description = "The folder that all silos share.",
        HelpName = "dir",
        Required = true,
    };

    private readonly Option<int?> _workers = Flags.Workers(least: 0);
    private readonly Option<int?> _port = Port("--port", "The port for other silos (the first free one from 11111).", least: 0);
    private readonly Option<int?> _gatewayPort =
        Port("--gateway-port", "The port for clients (the first free one from 30000).", least: 0);
    private readonly Option<int?> _healthPort =
        Port("--health-port", "Serve /health/live and /health/ready on this port.", least: 1);
    private readonly Option<int?> _dashboardPort =
        Port("--dashboard-port", "Serve the Orleans dashboard on this port.", least: 1);
    private readonly Option<IPAddress> _address = Address("--address", "Where to listen for silos and clients (127.0.0.1).");
    private readonly Option<IPAddress> _advertise =
        Address("--advertise", "Where others reach this silo, if --address is 0.0.0.0.");
    private readonly Option<IPAddress> _healthAddress = Address("--health-address", "Where to serve health (127.0.0.1).");
    private readonly Option<IPAddress> _dashboardAddress =
        Address("--dashboard-address", "Where to serve the dashboard (127.0.0.1).");
    private readonly Option<bool> _noTls = new(SiloSettings.NoTlsFlag)
    {
        Description = "Listen beyond loopback without mutual TLS.",
    };
    private readonly Option<bool> _verbose = new("--verbose") { Description = "Log what Orleans does too." };
    private readonly AccessOptions _access = new();

    public static Command Create()
    {
        var silo = new SiloCommand();
        return Help.Command(
            "silo",
            "Join a cluster, and compute its studies until stopped.",
            "glassgrid silo --redis localhost:6379 --results /srv/glassgrid",
            [
                silo._results, .. silo._access.All, silo._workers, silo._address, silo._advertise, silo._port, silo._gatewayPort,
                silo._noTls, silo._healthPort, silo._healthAddress, silo._dashboardPort, silo._dashboardAddress, silo._verbose,
            ],
            silo.ExecuteAsync);
    }

    private static Option<int?> Port(string name, string description, int least) =>
        Flags.Whole(name, description, least, IPEndPoint.MaxPort);

    private static Option<IPAddress> Address(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "ip",
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            IPAddress? address = ParseAddress(text);
            if (address is null)
            {
                result.AddError($"{name}: \"{text}\" is not an IP address, such as 192.0.2.10, or 0.0.0.0 for all.");
            }

            return address;
        },
    };

    private static IPAddress? ParseAddress(string text)
    {
        if (text == "localhost")
        {
            return IPAddress.Loopback;
        }

        // .NET would also take "1" or "10.1" for an address.
        bool isWhole = text.Contains(':') || text.Count('.') == 3;
        return isWhole && IPAddress.TryParse(text, out IPAddress? address) ? address : null;
    }

    private static IPEndPoint? EndPointIn(ParseResult parsed, Option<IPAddress> address, Option<int?> port)
    {
        if (parsed.GetValue(port) is { } number)
        {
            return new(parsed.GetValue(address) ?? IPAddress.Loopback, number);
        }

        if (parsed.GetValue(address) is not null)
        {
            throw new ClusterException($"{address.Name} needs {port.Name}");
        }

        return null;
    }

    private static ReportBuilder Reports(Submission submission)
    {
        if (!Enum.TryParse(submission.Figures, out FigureFormats formats))
        {
            throw new ClusterException($"this silo cannot make figures as {submission.Figures}");
        }

        if (FigureExport.Obstacle(formats) is { } obstacle)
        {
            throw new ClusterException($"on the silo: {obstacle}");
        }

        return OutputOptions.Reports(formats, submission.Xlsx);
    }

    private async Task<int> ExecuteAsync(ParseResult parsed, CancellationToken stop)
    {
        string results = parsed.GetRequiredValue(_results);
        if (results.Length == 0)
        {
            throw new ClusterException("--results is empty");
        }

        var settings = new SiloSettings
        {
            Results = Path.GetFullPath(PhysicalPath.Of(results)),
            Workers = parsed.GetValue(_workers) ?? Environment.ProcessorCount,
            Address = parsed.GetValue(_address) ?? IPAddress.Loopback,
            Advertised = parsed.GetValue(_advertise),
            Port = parsed.GetValue(_port),
            GatewayPort = parsed.GetValue(_gatewayPort),
            Health = EndPointIn(parsed, _healthAddress, _healthPort),
            Dashboard = EndPointIn(parsed, _dashboardAddress, _dashboardPort),
            Tls = _access.TlsIn(parsed),
            AllowsNoTls = parsed.GetValue(_noTls),
            Verbose = parsed.GetValue(_verbose),
        };
        settings.CheckExposure();
        try
        {
            using ClusterStore store = await _access.OpenStoreAsync(parsed, settings.Tls, stop);
            string loss = $"Redis at {store.Address} has lost its data. This silo joins again, and restores the schedules; "
                + "submit other runs again, and they resume";
            if (await Rejoining.RunAsync(
                store, leave => SiloHost.RunAsync(settings, store, Reports, leave), () => Messages.Warn([loss]), stop))
            {
                return ExitStatus.Done;
            }
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            return ExitStatus.Done;
        }

        Messages.Say(
            "error: this silo has dropped out of the cluster, as after a long pause or network fault. Start it again to rejoin.");
        return ExitStatus.Unfinished;
    }
}
