using MipToolkit.Problems.Collaborative;
using MipToolkit.Problems.Prodhon;
using MipToolkit.Routing;

namespace MipToolkit.Problems.Studying;

/// <summary>What-if tables about one instance. Their rows fill as <see cref="StudyRun"/> solves the cases.</summary>
internal sealed class Study
{
    private const string AsGiven = "as given";

    private readonly Dictionary<string, StudyCase> _networks = [];

    /// <exception cref="InvalidInstanceException">A factor makes a number too large.</exception>
    public Study(Instance instance, StudyDesign design)
    {
        Given = new(instance);
        Tables = [.. design.Questions.SelectMany(question => Ask(question, design))];
        Cases = [.. Tables.SelectMany(table => table.Rows).Select(row => row.Case).Distinct().OrderBy(one => one != Given)];
    }

    public StudyCase Given { get; }

    public IReadOnlyList<StudyTable> Tables { get; }

    /// <summary>Each case once, beginning with the instance as given.</summary>
    public IReadOnlyList<StudyCase> Cases { get; }

    private CollaborativeInstance Collaborative => (CollaborativeInstance)Given.Instance;

    public static bool CanAsk(Question question, Instance instance) => (question, instance)
        is (Question.Sweep, _) or (_, CollaborativeInstance) or (Question.Options, ProdhonInstance);

    /// <summary>Those whose number of rows does not grow with the sites.</summary>
    public static IEnumerable<Question> UsualQuestions(Instance instance) =>
        new[] { Question.Sweep, Question.Savings, Question.Participation, Question.Options }
            .Where(question => CanAsk(question, instance));

    private static double? AloneCost(Instance instance) => instance is CollaborativeInstance collaborative
        ? Participation.CostIfAllGoAlone(collaborative)
        : null;

    private IEnumerable<StudyTable> Ask(Question question, StudyDesign design) => question switch
    {
        Question.Sweep => [new(question, "Other amounts, capacities and prices", [.. SweepRows(design)])],
        Question.Savings => [new(question, "Each site's saving, with the cost shared by amount", [.. SavingRows()])],
        Question.Participation => [new(question, "The price of making everyone take part", ParticipationRows())],
        Question.Options => [Against(question, "The value of each option and relaxation", Alternatives.To(Given.Instance))],
        Question.Depots => [Against(question, "The price of a fixed depot", Alternatives.Fixing(Collaborative, design))],
        Question.Dropouts => [new(question, "The network without each site", [.. DropoutRows()])],
        _ => (design.Orders.Count > 0 ? design.Orders : Enum.GetValues<GrowthOrder>()).Select(order =>
            new StudyTable(question, $"Growing the network in {Describe(order)}", [.. GrowthRows(order, design)])
            {
                Order = order,
            }),
    };

    private static string Describe(GrowthOrder order) => order switch
    {
        GrowthOrder.Proximity => "order of proximity",
        GrowthOrder.Volume => "order of volume",
        GrowthOrder.Furthest => "the order furthest first",
        _ => "random order",
    };

    private StudyTable Against(
        Question question, string title, IEnumerable<(string Label, Relation Relation, Instance Instance)> changes) => new(
        question,
        title,
        [
            new(AsGiven, Given),
            .. changes.Select(change =>
                new StudyRow(change.Label, new(change.Instance)) { Reference = Given, Relation = change.Relation }),
        ]);

    private IEnumerable<StudyRow> SweepRows(StudyDesign design) =>
        from scaling in (design.Scalings.Count > 0 ? design.Scalings : Sweep.Usual(Given.Instance)).Prepend(new()).Distinct()
        let label = Sweep.Describe(scaling)
        let scaled = label is null ? Given : new(scaling.Apply(Given.Instance))
        select new StudyRow(label ?? AsGiven, scaled)
        {
            Reference = Given,
            Scaling = scaling,
            Alone = AloneCost(scaled.Instance),
        };

    private IEnumerable<StudyRow> SavingRows()
    {
        var all = new StudyRow("all sites", Given) { Alone = AloneCost(Collaborative) };
        var (demands, total) = (Collaborative.Workload.Demands, all.Amount);
        return demands
            .Select(demand => new StudyRow(demand.Site.Id, Given)
            {
                Part = total > 0 ? demand.Amount / total : 1.0 / demands.Count,
                Alone = Participation.CostAlone(Collaborative, demand),
            })
            .Append(all);
    }

    private StudyRow[] ParticipationRows()
    {
        var free = Participation.Voluntary(Collaborative) ?? Given;
        return
        [
            new("any site may go alone", free),
            .. free == Given ? [] : new StudyRow[] { Restricted("as given: only candidates may", Given) },
            Restricted("everyone takes part", Participation.Compulsory(Collaborative)),
        ];

        StudyRow Restricted(string label, StudyCase solved) =>
            new(label, solved) { Reference = free, Relation = Relation.Restriction };
    }

    private IEnumerable<StudyRow> DropoutRows()
    {
        Site[] sites = [.. Collaborative.Workload.Demands.Select(demand => demand.Site)];
        return sites
            .Where(site => Collaborative.Depots.Any(depot => depot.Site != site))
            .Where(site => !Collaborative.Depots.Any(depot => depot.Site == site && depot.IsRequired))
            .Select(site => Network($"without {site}", [.. sites.Except([site])], Given))
            .Prepend(Network(AsGiven, sites, null));
    }

    private IEnumerable<StudyRow> GrowthRows(GrowthOrder order, StudyDesign design)
    {
        var members = Growth.Core(Collaborative, design.Core);
        var row = Network($"core: {(members.Count > 0 ? string.Join(", ", members) : "no site")}", members, null);
        yield return row;
        foreach (var joining in Growth.Order(Collaborative, members, order, design.Seed).Chunk(design.Step))
        {
            members.AddRange(joining);
            var label = $"with {string.Join(", ", joining.AsEnumerable())}";
            yield return row = Network(label, members, row.Case) with { Above = row };
        }
    }

    /// <summary>Networks of the same members are solved once, whichever table asks.</summary>
    private StudyRow Network(string label, IReadOnlyCollection<Site> members, StudyCase? reference)
    {
        var demands = Collaborative.Workload.Demands;
        var key = string.Concat(demands.Select(demand => members.Contains(demand.Site) ? '1' : '0'));
        if (!_networks.TryGetValue(key, out var network))
        {
            _networks[key] = network = members.Count == demands.Count ? Given : new(Growth.Among(Collaborative, members));
        }

        return new(label, network) { Reference = reference, Sites = members.Count, Alone = AloneCost(network.Instance) };
    }
}
