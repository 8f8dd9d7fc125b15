using MipToolkit.Files.Instances;
using MipToolkit.Files.Text;
using MipToolkit.Problems.Prodhon;

namespace MipToolkit.Files.Benchmarks.Tsplib;

/// <summary>The files of TSPLIB (Reinelt 1991), and of VRPLIB and LKH-3, which extend its format.</summary>
internal static class TsplibText
{
    private const int LinesToRecognise = 50;

    private static readonly string[] TourTypes = ["TSP", "ATSP"];
    private static readonly string[] FleetTypes = ["CVRP", "ACVRP", "DCVRP", "ADCVRP", "MDVRP"];

    private static readonly string[] Keywords =
    [
        "CAPACITY", "VEHICLES", "SALESMEN", "DISTANCE", "SERVICE_TIME", "SCALE", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT",
        "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION",
        "DEMAND_SECTION", "SERVICE_TIME_SECTION", "DEPOT_SECTION",
    ];

    public static InstanceFormat Format { get; } = new("vrplib", Recognises, Read);

    /// <summary>
    /// Other texts have a name or a type too. So it takes a keyword that only this format has beside a second one, or a
    /// start that has nothing but keywords.
    /// </summary>
    private static bool Recognises(TextFile file)
    {
        string[] start = [.. TsplibDocument.Lines(file).Take(LinesToRecognise).Select(KeywordOn)];
        string[] known = [.. start.Where(word => Keywords.Contains(word) || TsplibDocument.CommonKeywords.Contains(word))];
        var isTelling = known.Any(word => word == "DIMENSION" || word.Contains('_', StringComparison.Ordinal));
        return known.Length > 0 && (known.Length == start.Length || (isTelling && known.Distinct().Count() > 1));
    }

    private static string KeywordOn(TextLine line) =>
        line.Words is [_] or [_, _] or [_, TsplibDocument.Colon, ..] ? TsplibDocument.KeywordOf(line) : "";

    private static ProdhonInstance Read(TextFile file)
    {
        var document = new TsplibDocument(file, Keywords);
        var name = document.Optional("NAME")?.Text is { Length: > 0 } given ? given : file.Stem;
        var type = document.Required("TYPE").OneOf([.. TourTypes, .. FleetTypes]);
        if (document.Optional("VEHICLES") is not null && document.Optional("SALESMEN") is { } second)
        {
            throw second.Line.Error(second.Keyword, $"means the same as VEHICLES; keep one");
        }

        var scale = document.Optional("SCALE")?.Integer(least: 1);
        var network = TsplibNetwork.Read(document, scale);
        return TourTypes.Contains(type)
            ? TsplibSalesman.Read(document, name, network, file.Warn)
            : TsplibFleet.Read(document, name, network, scale ?? 1);
    }
}
