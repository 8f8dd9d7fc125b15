using MipToolkit.Files.Instances;
using MipToolkit.Files.Text;
using MipToolkit.Problems;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;
using static System.FormattableString;
using static MipToolkit.Files.Benchmarks.BenchmarkParts;

namespace MipToolkit.Files.Benchmarks;

/// <summary>The periodic location-routing files of Prodhon and Prins (2008).</summary>
internal static class PlrpText
{
    public static InstanceFormat Format { get; } = new("plrp", Recognises, Read);

    /// <summary>The files without periods begin alike, but keep to one length of line from the third on.</summary>
    private static bool Recognises(TextFile file) =>
        Shape(file, 6) is [1, < 3, < 4, .. var sites] && 2 * sites.Count(words => words > 2) > sites.Length;

    private static ProdhonInstance Read(TextFile file)
    {
        var text = new TextCursor(file);
        var header = text.Line;
        var customerCount = text.TakeInteger("customers", least: 0);
        var depotCount = text.TakeInteger("depots", least: 1);
        header.LimitSites((long)customerCount + depotCount);
        var days = text.TakeInteger("working days", 1, InputLimits.Days);
        var horizon = text.TakeInteger("horizon", least: days);
        var rows = text.Rows(
            (long)customerCount + depotCount,
            words => words == 4,
            $"the header announces {customerCount} + {depotCount} lines of customers and depots, of 4 numbers each");
        Customer[] customers = [.. rows[..customerCount].Select(ReadCustomer)];
        Depot[] depots = [.. rows[customerCount..].Select(ReadDepot)];
        var vehicle = new ProdhonVehicle
        {
            Capacity = text.TakeNumber("vehicle capacity"),
            Cost = text.TakeNumber("vehicle cost"),
            Count = text.TakeInteger("number of vehicles", least: 0),
        };
        var rule = TakeCostFlag(text);
        var visitDays = ReadVisitDays(text, days);
        text.End();

        var sets = customers.DistinctBy(customer => customer.SetName)
            .ToDictionary(customer => customer.SetName, customer => SchedulesOf(customer, visitDays, horizon));
        var network = new Network([.. depots.Select(depot => depot.Site), .. customers.Select(one => one.Site)], rule);
        var demands = customers.Select(customer => new Demand(customer.Site, customer.Amount, sets[customer.SetName]));
        return new(file.Stem, new(days, network, demands), depots, vehicle, new() { SameDepot = false });
    }

    private static Customer ReadCustomer(TextLine line, int index) => new(
        line, TakeCustomerSite(line, index), line.TakeNumber("demand", 0), line.TakeInteger("frequency", 1));

    private static Depot ReadDepot(TextLine line, int index) => new(TakeDepotSite(line, index))
    {
        Capacity = line.TakeNumber("depot capacity", 0),
        Cost = line.TakeNumber("opening cost", 0),
    };

    /// <returns>For each frequency, the days of each of its schedules.</returns>
    private static Dictionary<int, List<int[]>> ReadVisitDays(TextCursor text, int days)
    {
        var header = text.Line;
        var frequencies = text.TakeInteger("number of frequencies", least: 0);
        var announced = text.TakeInteger("number of schedules", least: 0);
        var visitDays = new Dictionary<int, List<int[]>>();
        while (visitDays.Count < frequencies)
        {
            var line = text.Line;
            var frequency = text.TakeInteger("frequency", 1, days);
            if (!visitDays.TryAdd(frequency, []))
            {
                throw line.Error("frequency", $"{frequency} already has its schedules; is a count above wrong?");
            }

            for (var left = text.TakeInteger("number of schedules", least: 1); left > 0; left--)
            {
                visitDays[frequency].Add(ReadSchedule(text, frequency, days));
            }
        }

        var found = visitDays.Values.Sum(schedules => schedules.Count);
        return found == announced
            ? visitDays
            : throw header.Error("number of schedules", $"is {announced}, but the frequencies below have {found}");
    }

    private static int[] ReadSchedule(TextCursor text, int frequency, int days)
    {
        var schedule = new SortedSet<int>();
        while (schedule.Count < frequency)
        {
            var line = text.Line;
            var day = text.TakeInteger("schedule", least: int.MinValue);
            if (day < 1 || day > days)
            {
                throw line.Error("schedule", $"day {day} is outside the horizon, whose working days are 1 to {days}");
            }

            if (!schedule.Add(day))
            {
                throw line.Error("schedule", $"day {day} is listed twice");
            }
        }

        return [.. schedule];
    }

    private static ScheduleSet SchedulesOf(Customer customer, Dictionary<int, List<int[]>> visitDays, int horizon) =>
        visitDays.TryGetValue(customer.Frequency, out var schedules)
            ? new(customer.SetName, schedules.Select(days => new Schedule(days, Loads(customer, days, horizon))))
            : throw customer.Line.Error("frequency", $"the file has no schedules for {customer.Frequency} visits");

    /// <summary>A later visit takes the whole units built up since the one before; the first, the rest.</summary>
    private static double[]? Loads(Customer customer, int[] days, int horizon)
    {
        var daily = Math.Floor(customer.Amount / horizon);
        double[] later = [.. days.Zip(days[1..], (before, day) => Math.Max(1, daily * (day - before)))];
        return later.Length == 0 ? null
            : later.Sum() <= customer.Amount ? [customer.Amount - later.Sum(), .. later]
            : throw customer.Line.Error("demand", $"{customer.Amount} is too little for {days.Length} visits");
    }

    private sealed record Customer(TextLine Line, Site Site, double Amount, int Frequency)
    {
        /// <summary>The loads depend on the amount, so only customers with equal amounts share schedules.</summary>
        public string SetName => Frequency == 1 ? "once" : Invariant($"{Frequency}-visits-of-{Amount}");
    }
}
