using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MipToolkit.Files;
using MipToolkit.Tests.Files;

namespace MipToolkit.Tests.Schemas;

/// <summary>The schemas and the readers know the same fields, and judge changed samples alike.</summary>
public sealed partial class SchemaAgreementTests : Scratch
{
    private static readonly string[] Instances = [Collaborative, Selective, Prodhon, MultiProduct, CubesSample];

    /// <summary>Values of every kind. Null stands for leaving a field out.</summary>
    private static readonly string?[] Changes = [null, "null", "true", "\"odd\"", "-1", "0", "0.5", "1e16", "[]", "{}"];

    public static TheoryData<string> Samples => [.. Instances, PlanSample];

    [Theory]
    [MemberData(nameof(Samples))]
    public void EachObjectHasTheFieldsThatItsReaderKnows(string sample)
    {
        var (schema, document) = (SchemaOf(sample), JsonNode.Parse(Sample(sample))!);
        foreach (var (value, part) in schema.Walk(document).Where(entry => Schema.IsRecord(entry.Part)).ToArray())
        {
            value["zzzzzz"] = 1;
            var (json, cause) = (document.ToJsonString(), Refusal(sample, document));
            value.AsObject().Remove("zzzzzz");

            // The fields of a plan are too many for the message to list.
            var known = part == Schema.Plan.Root ? PlanFile.Fields : cause!.Split("expected one of: ")[1].Split(", ");
            Assert.Equal(known.Order(), Schema.FieldsOf(part).Order());
            Assert.False(schema.Accepts(json));
        }
    }

    [Fact]
    public void TheSamplesHaveEveryObjectOfTheInstanceSchema()
    {
        var met = Instances.SelectMany(sample => Schema.Instance.Walk(JsonNode.Parse(Sample(sample))!));

        Assert.Empty(Schema.Instance.Records.Except(met.Select(entry => entry.Part)).Select(record => record.GetPath()));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void TheSchemaAcceptsWhatIsReadAndRefusesFaultsOfForm(string sample)
    {
        var schema = SchemaOf(sample);
        var places = schema.Walk(JsonNode.Parse(Sample(sample))!).Select(entry => entry.Value.GetPath()).Skip(1)
            .DistinctBy(place => string.Concat(place.Where(letter => !char.IsAsciiDigit(letter))));

        Assert.Empty(
            from place in places
            from change in Changes
            let document = Changed(sample, place, change)
            let cause = Refusal(sample, document)
            where schema.Accepts(document.ToJsonString()) ? FaultOfForm().IsMatch(cause ?? "") : cause is null
            select $"{place} = {change}: {cause ?? "is read"}");
    }

    private static Schema SchemaOf(string sample) => sample == PlanSample ? Schema.Plan : Schema.Instance;

    private static JsonNode Changed(string sample, string place, string? change)
    {
        var document = JsonNode.Parse(Sample(sample))!;
        var value = SchemaOf(sample).Walk(document).First(entry => entry.Value.GetPath() == place).Value;
        switch (value.Parent, change)
        {
            case (JsonArray list, null):
                list.Remove(value);
                break;
            case (JsonObject fields, null):
                fields.Remove(value.GetPropertyName());
                break;
            default:
                value.ReplaceWith(JsonNode.Parse(change!));
                break;
        }

        return document;
    }

    /// <summary>Other faults lie between values, as an id that nothing has, and no schema can see them.</summary>
    [GeneratedRegex("is missing|must be a |must be an |must be true|must not be negative|must lie between|needs (at least )?one|"
        + "needs x and y|needs lat and lon|is not one of the (metrics|ways|problems)")]
    private static partial Regex FaultOfForm();

    private string? Refusal(string sample, JsonNode document)
    {
        var path = Save(document.ToJsonString());
        var error = Record.Exception(() => sample == PlanSample ? PlanFile.Read(path) : (object)InstanceFile.Read(path));
        return error is null ? null : Assert.IsType<InputException>(error).Cause;
    }
}
