namespace MipToolkit.Routing.Pricing;

/// <summary>Says whether another round of cuts at a node is worth its time.</summary>
internal sealed class CuttingProgress
{
    private const int MostRounds = 30;
    private const int MostStalls = 3;
    private const double LeastShareOfTravel = 3e-4;

    private double _lastBound = double.NegativeInfinity;
    private int _rounds;
    private int _stalls;

    /// <summary>Whether some round has gained next to nothing.</summary>
    public bool HasStalled => _stalls > 0;

    /// <summary>Notes the result of a round.</summary>
    public bool GoesOn(NodeRelaxation node)
    {
        _stalls += node.Bound - _lastBound < LeastShareOfTravel * node.Solution.TravelCost ? 1 : 0;
        _lastBound = node.Bound;
        return _rounds++ < MostRounds && _stalls < MostStalls;
    }
}
