using MipToolkit.Files.Benchmarks;
using MipToolkit.Files.Text;
using MipToolkit.Problems.Selective;
using MipToolkit.Routing;

namespace MipToolkit.Files.Instances;

/// <summary>The text files of Noreña-Zapata and others (2024).</summary>
internal static class SelectiveText
{
    private const string Slash = "/";

    public static InstanceFormat Format { get; } = new("selective", Recognises, Read);

    /// <summary>
    /// Either the header or the first site will do, so that a fault in the other gets its own message.
    /// </summary>
    private static bool Recognises(TextFile file)
    {
        var start = TextLine.Of(file, Slash).Take(3).Select(line => line.Words).ToArray();
        return BenchmarkParts.Shape(file, 2) is [4] or [4, 1]
            || (TextLine.AsNumber(start[0][0]) is not null && start[^1] is [_, _, _, _, _, .., Slash, _]);
    }

    private static SelectiveInstance Read(TextFile file)
    {
        var lines = TextLine.Of(file, Slash).ToArray();
        var header = lines[0];
        var customerCount = header.TakeInteger("customers", least: 0);
        var depotCount = header.TakeInteger("depots", least: 1);
        var depotCapacity = header.TakeNumber("depot capacity", least: 0);
        var vehicleCapacity = header.TakeNumber("vehicle capacity", least: 0);
        header.End();
        header.LimitSites((long)customerCount + depotCount);
        ReadWasteTypeCount(lines.ElementAtOrDefault(1) ?? throw header.Error(null, $"the file ends after this line"));

        var rows = lines[2..].Select(ReadRow).ToArray();
        RequireDistinctIds(rows);
        RequireCount([.. rows.Where(row => !row.IsDepot)], customerCount, "customers", lines);
        RequireCount([.. rows.Where(row => row.IsDepot)], depotCount, "depots", lines);
        try
        {
            return SelectiveDesign.Build(
                file.Stem,
                [.. rows.Select(row => row.Site)],
                rows.Where(row => row.IsDepot).Select(row => row.Site),
                rows.Where(row => !row.IsDepot).Select(row => (row.Site, row.WasteTypes)),
                depotCapacity,
                vehicleCapacity);
        }
        catch (InvalidInstanceException error)
        {
            var row = rows.Where((_, index) => error.Place.StartsWith($"sites[{index}]", StringComparison.Ordinal));
            throw (row.FirstOrDefault()?.Line ?? header).Error(error.Place.Split('.')[^1], $"{error.Cause}");
        }
    }

    private static void ReadWasteTypeCount(TextLine line)
    {
        line.TakeInteger("number of waste types", SelectiveDesign.WasteTypeCount, SelectiveDesign.WasteTypeCount);
        line.End();
    }

    private static Row ReadRow(TextLine line)
    {
        var site = new Site(line.TakeWord("id")) { Planar = (line.TakeNumber("x"), line.TakeNumber("y")) };
        var amount = line.TakeNumber("amount");
        var frequency = line.TakeInteger("frequency", least: -1);
        var isDepot = line.TakeInteger("depot flag", 0, 1) == 1;
        var wasteTypes = ReadWasteTypes(line);
        var customerType = line.TakeInteger("customer type", 0, SelectiveDesign.CustomerTypes.Count);
        line.End();

        if (!isDepot)
        {
            CheckCustomer(line, wasteTypes, amount, frequency, customerType);
        }
        else if (wasteTypes.Count > 0 || amount > 0 || frequency > 0 || customerType > 0)
        {
            throw line.Error("depot flag", $"is 1, but a depot has no amount, frequency, waste types or customer type");
        }

        return new(line, site, isDepot, [.. wasteTypes]);
    }

    private static SortedSet<int> ReadWasteTypes(TextLine line)
    {
        if (!line.Words.Contains(Slash))
        {
            throw line.Error("waste types", $"must be followed by \"{Slash}\" and the customer type");
        }

        var types = new SortedSet<int>();
        while (!line.TryTake(Slash))
        {
            var type = line.TakeInteger("waste types", 1, SelectiveDesign.WasteTypeCount);
            if (!types.Add(type))
            {
                throw line.Error("waste types", $"{type} is listed twice");
            }
        }

        return types;
    }

    /// <summary>These columns follow from the waste types. Where they do not, an edit of them would be lost.</summary>
    private static void CheckCustomer(
        TextLine line, SortedSet<int> types, double amount, int frequency, int customerType)
    {
        if (types.Count == 0)
        {
            throw line.Error("waste types", $"a customer needs at least one");
        }

        var visits = SelectiveDesign.VisitsOf(types);
        var perVisit = SelectiveDesign.AmountOf(types) / visits;
        var listed = string.Join(' ', types);
        if (frequency != visits)
        {
            throw line.Error("frequency", $"is {frequency}, but the waste types {listed} need {visits} visits a week");
        }

        if (Math.Abs(amount - perVisit) > 0.5)
        {
            throw line.Error("amount", $"is {amount}, but the waste types {listed} make {perVisit:F0} a visit");
        }

        if (customerType == 0 || !types.SetEquals(SelectiveDesign.CustomerTypes[customerType - 1]))
        {
            throw line.Error("customer type", $"{customerType} is not the type with the waste types {listed}");
        }
    }

    private static void RequireDistinctIds(Row[] rows)
    {
        var lines = new Dictionary<string, int>();
        foreach (var (line, site, _, _) in rows)
        {
            if (!lines.TryAdd(site.Id, line.Number))
            {
                throw line.Error("id", $"\"{site.Id}\" is already used on line {lines[site.Id]}");
            }
        }
    }

    private static void RequireCount(Row[] rows, int announced, string kind, TextLine[] lines)
    {
        if (rows.Length != announced)
        {
            var (line, verb) = rows.Length > announced ? (rows[announced].Line, "has") : (lines[^1], "ends after");
            throw line.Error(kind, $"line {lines[0].Number} announces {announced}, but the file {verb} {rows.Length}");
        }
    }

    private sealed record Row(TextLine Line, Site Site, bool IsDepot, IReadOnlyList<int> WasteTypes);
}
