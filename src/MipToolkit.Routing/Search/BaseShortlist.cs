namespace MipToolkit.Routing.Search;

/// <summary>Chooses the bases that the <see cref="Inserter"/> tries for a customer.</summary>
internal sealed class BaseShortlist(Draft draft, Random random)
{
    private const int NeighboursToAsk = 6;

    private readonly Base[]?[] _nearestBases = new Base[]?[draft.Space.Customers.Length];
    private readonly ILookup<Customer?, Base> _hosts = draft.Accounts.Bases.ToLookup(home => home.Hosted);

    /// <summary>The bases that were gathered last.</summary>
    public List<Base> Bases { get; } = [];

    /// <summary>A closed base to treat as if its opening were paid for.</summary>
    public Base? Favoured { get; set; }

    /// <summary>A base to leave closed if there is any other.</summary>
    public Base? Banned { get; set; }

    /// <summary>
    /// Whether closed bases may open where that is cheapest. One always does if no open base can serve.
    /// </summary>
    public bool OpensBases { get; set; } = true;

    /// <summary>Lists the one base that must serve, or else the open ones and the nearest closed ones.</summary>
    public void Gather(Customer customer, Base? preferred, bool everywhere)
    {
        Bases.Clear();
        var kept = customer.FixedDepot >= 0 ? Array.Find(draft.Accounts.Bases, home => home.Site == customer.FixedDepot)
            : draft.Space.Rules.KeepsDepot ? draft.BaseOf(customer)
            : null;
        if ((kept ?? preferred) is { } only)
        {
            Bases.Add(only);
            return;
        }

        Bases.AddRange(draft.Accounts.Open);
        if (Favoured is { IsSiteFree: true })
        {
            Bases.Add(Favoured);
        }

        var closedToTry = everywhere ? int.MaxValue : OpensBases || Bases.Count == 0 ? 2 : 0;
        foreach (var home in closedToTry > 0 && Bases.Count < draft.Accounts.Bases.Length ? BasesNear(customer) : [])
        {
            if (home.IsSiteFree && (home != Banned || everywhere) && !Bases.Exists(other => other.Site == home.Site))
            {
                Bases.Add(home.SameSite.Length > 1 ? home.SameSite[random.Next(home.SameSite.Length)] : home);
                if (--closedToTry == 0)
                {
                    break;
                }
            }
        }
    }

    /// <summary>Drops the open bases that are not the nearest, and serve none of the customer's nearest neighbours.</summary>
    public void KeepNear(Customer customer)
    {
        var nearest = Bases.MinBy(home => draft.Space.RoundTrip(home.Site, customer.Site));
        var serving = draft.Space.NeighboursOf(customer).Select(draft.BaseOf).OfType<Base>().Take(NeighboursToAsk).ToList();
        Bases.RemoveAll(home => home.IsOpen && home != nearest && !serving.Contains(home));
    }

    /// <summary>The base that is cheapest to open at the customer's own site, if there is one.</summary>
    public (double Price, Base? Base) CheapestHost(Customer customer, Penalties penalties) => _hosts[customer]
        .Where(home => home != Banned || draft.Accounts.Open.Count == 0)
        .Select(home => (Price: penalties.Price(home.Rules.ChargeWhenOpen(0, 0)), Base: (Base?)home))
        .DefaultIfEmpty()
        .MinBy(host => host.Price);

    /// <summary>
    /// The bases that host nobody, the nearest first. The others open only by taking their customer in.
    /// </summary>
    private Base[] BasesNear(Customer customer) => _nearestBases[customer.Index] ??=
        [.. _hosts[null].OrderBy(home => draft.Space.RoundTrip(home.Site, customer.Site))];
}
