using MipToolkit.Files;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Tests.Cli;

namespace MipToolkit.Tests.Files.Benchmarks;

/// <summary>A tiny sample of each benchmark format, and ways to look into what is read from it.</summary>
public abstract class BenchmarkTest : CommandTest
{
    protected const string Plrp = "plrp.dat";
    protected const string Lrp = "lrp.dat";
    protected const string Periodic = "cordeau-1.txt";
    protected const string MultiDepot = "cordeau-2.txt";
    protected const string MultiDepotPeriodic = "cordeau-8.txt";
    protected const string Vrp = "vrplib.vrp";
    protected const string Akca = "akca.txt";
    protected const string Schneider = "schneider.json";
    protected const string Tsp = "salesman.tsp";
    protected const string Tour = "vrplib.tour";
    protected const string Salesmen = "vrplib.salesmen";
    protected const string Sintef = "sintef.sol";
    protected const string Res = "cordeau-1.res";
    protected const string Sol = "vrplib.sol";

    protected static ProdhonInstance Read(string path, ReadOptions? options = null) =>
        Assert.IsType<ProdhonInstance>(InstanceFile.Read(path, options));

    protected static double Distance(ProdhonInstance instance, string from, string to)
    {
        var network = instance.Workload.Network;
        return network.Distance(network.Find(from)!, network.Find(to)!);
    }

    /// <summary>Each demand with its schedules, as in <c>C1 2:20|5:20</c> for a load of 20 on day 2 or 5.</summary>
    protected static IEnumerable<string> Visits(ProdhonInstance instance) => instance.Workload.Demands.Select(demand =>
        $"{demand} " + string.Join('|', demand.ScheduleSet.Schedules.Select(schedule =>
            string.Join(',', schedule.Split(demand.Amount).Select(visit => $"{visit.Day}:{visit.Load}")))));
}
