using System.CommandLine;
using MipToolkit.Cli.Parsing;
using MipToolkit.Files;
using MipToolkit.Problems.Cubes;
using static MipToolkit.Problems.Cubes.CubesGenerator;

namespace MipToolkit.Cli.Commands.Generate;

internal sealed class GenerateCubesCommand : GenerateCommand
{
    private readonly Option<int?> _sites =
        Inputs.Whole("--sites", 1, MostSites, "Sites with cubes. Default: 211, or about half of --cubes.");

    private readonly Option<int?> _cubes =
        Inputs.Whole("--cubes", 1, MostSites, "Cubes, from one to six a site. Default: 438, or about twice --sites.");

    private readonly Option<int?> _days = Inputs.Whole("--days", 1, InputLimits.Days, "Days of the horizon. Default: 365.");

    public GenerateCubesCommand(CommandContext context)
        : base("cubes", "Glass and paper cubes like the case of Elbek and Wøhlk (2016).", context) =>
        this.AddAll(_sites, _cubes, _days);

    protected override void Generate(ParseResult line, int seed, string? output)
    {
        const double CubesAtSite = (double)CaseCubes / CaseSites;
        var cubes = line.GetValue(_cubes) ?? (int)Math.Round((line.GetValue(_sites) ?? CaseSites) * CubesAtSite);
        var sites = line.GetValue(_sites) ?? Math.Max(1, (int)Math.Round(cubes / CubesAtSite));
        if (cubes < sites || cubes > MostCubesAtSite * sites)
        {
            throw new UsageException(
                $"--cubes must be from {sites} to {MostCubesAtSite * sites} for {sites} sites, but is {cubes}.");
        }

        Deliver(line, CubesGenerator.Generate(sites, cubes, line.GetValue(_days) ?? CaseDays, seed), output);
    }
}
