using MipToolkit.Routing.Search;
using MipToolkit.Tests.Problems.Oracles;

namespace MipToolkit.Tests.Routing.Search;

public sealed class InserterTests
{
    [Theory]
    [MemberData(nameof(SearchCases.Problems), MemberType = typeof(SearchCases))]
    public void ACustomerAtOneDepotCostsWhatWasPredicted(string problem) =>
        AssertPredictions(problem, (bench, trip, position) =>
        {
            var (draft, random, customer) = (bench.Draft, bench.Random, trip[position]);
            draft.Remove(customer);
            var without = draft.Charge;

            var price = bench.Rebuilder.Inserter.Insert(customer, random.Next(-1, customer.Schedules.Length));

            var bases = draft.Trips
                .Where(route => route.Stops.ToArray().Contains(customer))
                .Select(route => route.Shift.Base)
                .ToList();
            return (without, price, IsExact: bases.Distinct().Count() <= 1);
        });

    [Theory]
    [MemberData(nameof(SearchCases.Problems), MemberType = typeof(SearchCases))]
    public void AVisitCostsWhatWasPredicted(string problem) => AssertPredictions(problem, (bench, trip, position) =>
    {
        var (customer, day) = (trip[position], trip.Shift.Day);
        bench.Draft.Cut(trip, position, 1);
        return (bench.Draft.Charge, bench.Rebuilder.Inserter.InsertVisit(customer, day), IsExact: true);
    });

    private static void AssertPredictions(
        string problem, Func<Workbench, Trip, int, (Charge Without, double Price, bool IsExact)> reinsert)
    {
        var outcomes = new HashSet<bool>();
        Workbench.ForEach(problem, bench =>
        {
            var (draft, random) = (bench.Draft, bench.Random);
            bench.Rebuilder.Reset();
            bench.Rebuilder.Inserter.BlinkRate = 0.3;
            for (var step = 0; step < 8 * draft.Space.Customers.Length && draft.Trips.Any(); step++)
            {
                var (before, trip) = (new Snapshot(draft), random.OneOf<Trip>([.. draft.Trips]));
                bench.Rebuilder.Inserter.Shortlist.OpensBases = random.Chance(0.5);

                var (without, price, isExact) = reinsert(bench, trip, 1 + random.Next(trip.Count));

                if (double.IsPositiveInfinity(price))
                {
                    draft.Undo();
                    continue;
                }

                var isFeasible = bench.AssertCheckerAgrees();
                if (isExact)
                {
                    Assert.Equal(bench.Penalties.Price(draft.Charge - without), price, Workbench.Tolerance);
                    outcomes.Add(isFeasible);
                }

                bench.KeepOrUndo(before);
            }
        });

        Assert.Equal(2, outcomes.Count);
    }
}
