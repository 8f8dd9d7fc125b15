using MipToolkit.Routing.Search;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Routing.Search;

public sealed class RebuilderTests
{
    [Theory]
    [MemberData(nameof(SearchCases.Problems), MemberType = typeof(SearchCases))]
    public void AfterEachRemovalAndRepairTheCheckerAgreesAndTheDraftCanGoBack(string problem)
    {
        var tried = new HashSet<string>();
        var effective = new HashSet<string>(problem is "selective" or "prodhon" ? ["fleet"] : []);
        Workbench.ForEach(problem, bench =>
        {
            var (draft, rebuilder, random) = (bench.Draft, bench.Rebuilder, bench.Random);
            var (operators, earlier) = (OperatorsOf(rebuilder), new Snapshot(draft));
            rebuilder.Inserter.BlinkRate = 0.1;
            tried.UnionWith(operators.Select(option => option.Name));
            for (var step = 0; step < 10 * draft.Space.Customers.Length; step++)
            {
                var (before, text, (name, destroy)) = (new Snapshot(draft), bench.Text, random.OneOf(operators));
                rebuilder.Reset();
                rebuilder.Inserter.Shortlist.OpensBases = random.Chance(0.5);
                destroy();
                if (!rebuilder.Repair(atRandomDepots: random.Chance(0.2)))
                {
                    draft.Undo();
                    bench.AssertIsAt(before);
                    continue;
                }

                if (bench.AssertCheckerAgrees() && bench.Text != text)
                {
                    effective.Add(name);
                }

                bench.KeepOrUndo(before);
                if (random.Chance(0.1))
                {
                    earlier.Restore();
                    bench.AssertIsAt(earlier);
                    earlier = before;
                }
            }
        });

        Assert.Equal(tried.Order(), effective.Order());
    }

    private static (string Name, Action Destroy)[] OperatorsOf(Rebuilder rebuilder)
    {
        var (customers, depots) = (new CustomerRemovals(rebuilder), new DepotRemovals(rebuilder));
        return
        [
            ("strings of customers", () => customers.Strings(6, wholeCustomers: true)),
            ("strings of visits", () => customers.Strings(10, wholeCustomers: false)),
            ("strings across days", () => customers.StringsAcrossDays(8)),
            ("neighbourhood", customers.Neighbourhood),
            ("at random", customers.AtRandom),
            ("new schedules", customers.WithNewSchedules),
            ("vehicle", customers.Vehicle),
            ("areas", customers.ToAnotherArea),
            ("fleet", depots.ChangeFleet),
            ("open", depots.Open),
            ("close", depots.Close),
            ("swap", depots.Swap),
        ];
    }
}
