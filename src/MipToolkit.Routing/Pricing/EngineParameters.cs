using MipToolkit.Routing.Pricing.Labels;

namespace MipToolkit.Routing.Pricing;

/// <summary>
/// The thresholds of branch-cut-and-price. They bear on speed and memory, never on whether a bound is valid. Work is in the
/// unit of <see cref="WorkMeter"/>.
/// </summary>
internal sealed record EngineParameters
{
    /// <summary>The size of a neighbourhood at first. Larger ones forbid more cycles, and need more labels.</summary>
    public int Neighbours { get; init; } = 8;

    /// <summary>The size up to which a neighbourhood grows where the solution has cycles.</summary>
    public int MostNeighbours { get; init; } = 16;

    /// <summary>The arcs into each stop at <see cref="PricingLevel.Quick"/>.</summary>
    public int ArcsInQuickPricing { get; init; } = 12;

    /// <summary>The arcs into each stop at <see cref="PricingLevel.Thorough"/>.</summary>
    public int ArcsInThoroughPricing { get; init; } = 35;

    public int LabelsPerThoroughBucket { get; init; } = 5;

    /// <summary>An exact round that takes no more work than so many thorough ones is followed by another.</summary>
    public int ThoroughRoundsPerExactOne { get; init; } = 4;

    /// <summary>A pass gives up beyond this. So many labels take up to 500 MB.</summary>
    public Allowance LargestPass { get; init; } = new(1_500_000, 30 * WorkMeter.Second);

    /// <summary>Sharing a bucket that takes less work costs more than it saves.</summary>
    public long WorkWorthSharing { get; init; } = 60_000;

    /// <summary>A round adds up to so many columns, or one for each demand if those are more.</summary>
    public int LeastColumnsPerRound { get; init; } = 100;

    /// <summary>So that no family waits for its columns while another has cheaper ones.</summary>
    public int LeastColumnsPerFamily { get; init; } = 3;

    /// <summary>A column is passed over if its nodes are already in so many of the round's, on average.</summary>
    public int NewColumnsPerNode { get; init; } = 15;

    /// <summary>With fewer new columns than this, a level of pricing is nearly done.</summary>
    public int FewColumns { get; init; } = 10;

    /// <summary>A reduced cost closer to zero is noise.</summary>
    public double LeastImprovement { get; init; } = 1e-8;

    /// <summary>The weight of the best duals so far in those that are priced.</summary>
    public double Smoothing { get; init; } = 0.8;

    /// <summary>A purge keeps so many columns, and some more for each row. With fewer, pricing finds them again.</summary>
    public int LeastColumnsKept { get; init; } = 300;

    public int ColumnsKeptPerRow { get; init; } = 2;

    /// <summary>The share of the travel cost by which a master must move between two purges of columns, or of rows.</summary>
    public double LeastProgress { get; init; } = 1e-6;

    /// <summary>The inequalities of a larger family of rows are in the master only as they are needed.</summary>
    public int MostEagerInequalities { get; init; } = 100;

    public int ModelRowsPerRound { get; init; } = 200;

    /// <summary>The groups share these, down to <see cref="LeastCutsPerGroup"/> each.</summary>
    public int CapacityCutsPerRound { get; init; } = 60;

    /// <summary>The groups share these, down to <see cref="LeastCutsPerGroup"/> each.</summary>
    public int RankOneCutsPerRound { get; init; } = 80;

    public int LeastCutsPerGroup { get; init; } = 15;

    public int DepotCutsPerGroup { get; init; } = 20;

    public int KnapsackCutsPerBudget { get; init; } = 3;

    /// <summary>Of a capacity cut or a rank-1 cut.</summary>
    public double LeastViolation { get; init; } = 0.02;

    /// <summary>The length of each tabu search for a capacity cut. Longer ones find no more.</summary>
    public int TabuMoves { get; init; } = 20;

    /// <summary>In one round. Cuts on the same nodes do much the same.</summary>
    public int RankOneCutsPerNode { get; init; } = 8;

    /// <summary>The triples from which cuts on four and five nodes are sought.</summary>
    public int RankOneSeedsPerNode { get; init; } = 3;

    /// <summary>Once an exact round takes this much work, new rank-1 cuts remember edges instead of nodes.</summary>
    public long RoundToRememberEdgesAt { get; init; } = 20 * WorkMeter.Millisecond;

    /// <summary>Once an exact round takes this much work, a node gets no more rank-1 cuts.</summary>
    public long RoundToStopCuttingAt { get; init; } = 300 * WorkMeter.Millisecond;

    /// <summary>The rank-1 cuts after which one pass takes this much work are taken back.</summary>
    public long PassToRollBackAt { get; init; } = 1500 * WorkMeter.Millisecond;

    /// <summary>A round of cuts that closes less of the gap is the last of its kind, since branching then gains more.</summary>
    public double LeastGapClosed { get; init; } = 0.06;

    /// <summary>The same over several days, where a branch is often dodged by moving to another day.</summary>
    public double LeastGapClosedOverDays { get; init; } = 0.02;

    /// <summary>The same for rank-1 cuts at a root over several days.</summary>
    public double LeastGapClosedPatiently { get; init; } = 0.005;

    /// <summary>Such a root bears so many times the work in pricing before it stops cutting or rolls back.</summary>
    public int PatienceWithPricing { get; init; } = 6;

    /// <summary>A node whose best branch on a service area would close more of the gap hurries to it.</summary>
    public double LeastGapClosedByAreas { get; init; } = 0.025;

    /// <summary>What a round of cuts must then close.</summary>
    public double LeastGapClosedInAHurry { get; init; } = 0.2;

    /// <summary>A node whose routes would close less of the gap in a finer calendar is split in its own.</summary>
    public double LeastGapClosedByDays { get; init; } = 0.1;

    /// <summary>Rounds beyond those, for a solution that is whole and yet no plan, and so cannot be branched on.</summary>
    public int RoundsOnAWholeSolution { get; init; } = 10;

    /// <summary>Without a good plan, the gap counts as no wider than this share of the travel cost.</summary>
    public double WidestGapOfTravel { get; init; } = 0.03;

    /// <summary>In average routes. A wider gap rules out too little to pay for the labels.</summary>
    public double WidestGapToNarrow { get; init; } = 0.5;

    /// <summary>The same for a node that hurries to a branch, after which the gap is much smaller.</summary>
    public double WidestGapToNarrowInAHurry { get; init; } = 0.2;

    /// <summary>Narrowing, or enumeration after a failure, waits until the gap has shrunk to this share.</summary>
    public double GapShrinkToTryAgain { get; init; } = 0.7;

    /// <summary>Enumeration gets a half path for so much work of the node and its ancestors, so failures are cheap.</summary>
    public long WorkPerPath { get; init; } = 20_000;

    public int LeastPaths { get; init; } = 30_000;

    /// <summary>So many half paths, with their routes, take about 1 GB.</summary>
    public int MostPaths { get; init; } = 1_000_000;

    public int RoutesPerPath { get; init; } = 3;

    /// <summary>The routes of a large pool that are inspected between two looks at all of them.</summary>
    public int ShortlistSize { get; init; } = 10_000;

    /// <summary>Once waiting nodes hold more in their pools, those nodes are finished depth first.</summary>
    public long MostPoolBytes { get; init; } = 1L << 30;

    public double ShareOfWorkForPlans { get; init; } = 0.1;

    /// <summary>Dives begin only where a node must be split, so proofs that end at the root pay nothing.</summary>
    public double ShareOfWorkForDives { get; init; } = 0.15;

    /// <summary>The share of its open routes that a dive fixes in one step although they are fractional.</summary>
    public double GuessesPerRoute { get; init; } = 0.06;

    /// <summary>The rounds of pricing with which a dive follows each of its fixings.</summary>
    public int RoundsAfterAFixing { get; init; } = 5;

    /// <summary>The candidates that strong branching tries. Deeper nodes, whose choice matters less, try fewer.</summary>
    public int CandidatesAtTheRoot { get; init; } = 30;

    public int FewestCandidates { get; init; } = 8;

    /// <summary>Candidates are tried in batches, and only so many for each level that the tree is expected to need.</summary>
    public double CandidatesPerLevel { get; init; } = 2;

    public int CandidatesPerBatch { get; init; } = 4;

    /// <summary>The simplex iterations on each side of a candidate.</summary>
    public int IterationsPerProbe { get; init; } = 50;

    /// <summary>The best candidates, which are then tried with heuristic pricing.</summary>
    public int CandidatesToPrice { get; init; } = 3;

    public int RoundsToPriceACandidate { get; init; } = 8;

    /// <summary>Where trees take turns, a root first pauses after this much work.</summary>
    public long FirstTurnAtTheRoot { get; init; } = 500 * WorkMeter.Millisecond;
}
