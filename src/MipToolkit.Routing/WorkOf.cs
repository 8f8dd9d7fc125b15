namespace MipToolkit.Routing;

/// <summary>
/// What the steps of the inner loops count for on a <see cref="WorkMeter"/>. They come from profiles, and need only be right
/// to within a factor of two.
/// </summary>
internal static class WorkOf
{
    // Labelling.
    public const long SettingUpAStop = 1500;
    public const long RankingAnArc = 6;
    public const long BuildingAnArc = 25;
    public const long LookingAtAnArc = 5;
    public const long LookingAtALabel = 4;
    public const long MakingALabel = 60;
    public const long MakingAVectorOfStates = 15;
    public const long SeekingACompletion = 20;
    public const long SiftingABlock = 2;
    public const long ComparingTwoLabels = 12;

    // Enumeration and pools.
    public const long LookingAtAPath = 10;
    public const long RecallingAPath = 30;
    public const long MakingAPath = 150;
    public const long SortingAPath = 200;
    public const long JoiningTwoPaths = 250;
    public const long InspectingAStop = 3;
    public const long InspectingAVectorOfStates = 4;

    // The master and its cuts.
    public const long OneCoefficient = 12;
    public const long GrowingASetByANode = 200;
    public const long LookingAtATabuMove = 3;
    public const long RankingANodeForASet = 3;
    public const long LookingAtATriple = 10;
    public const long EvaluatingATriple = 200;
    public const long SearchingForARankOneCut = 6000;

    // The search.
    public const long BeginningAnIteration = 1000;
    public const long TryingABase = 240;
    public const long TryingATrip = 40;
    public const long TryingASpot = 3;
    public const long TryingAPacking = 8;
    public const long MeasuringATrip = 60;
    public const long RewritingATrip = 200;
    public const long RewritingAStop = 15;

    // Recombination, for each demand, day and fleet.
    public const long ModellingAVisit = 15_000;
}
