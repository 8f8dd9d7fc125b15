using MipToolkit.Files.Benchmarks;
using MipToolkit.Files.Json;
using MipToolkit.Problems;

namespace MipToolkit.Files.Instances;

/// <summary>The JSON form of instances: the fields that all have, and the choice of the problem's mapping.</summary>
internal static class InstanceJson
{
    private static readonly Dictionary<string, ProblemMapping> Problems = new()
    {
        ["collaborative"] = CollaborativeJson.Mapping,
        ["selective"] = SelectiveJson.Mapping,
        ["prodhon"] = ProdhonJson.Mapping,
        ["multiproduct"] = MultiProductJson.Mapping,
        ["cubes"] = CubesJson.Mapping,
    };

    public static InstanceFormat Format { get; } = new(
        "json",
        file => JsonText.Holds(file) && !SchneiderJson.Format.Recognises(file),
        file => JsonInput.Read(file, root => Read(root, file.Stem)));

    public static JsonOutput Write(Instance instance) => new()
    {
        { FormatVersion.Field, FormatVersion.Current },
        { "problem", instance.Problem },
        { "name", instance.Name },
        Problems[instance.Problem].Write(instance),
    };

    private static Instance Read(JsonInput root, string defaultName)
    {
        FormatVersion.RefuseUnknown(root);
        var mapping = FindProblem(root).OneOf(Problems, "problems that this version solves");
        root.Only([FormatVersion.SchemaField, FormatVersion.Field, "problem", "name", .. mapping.Fields])
            .Required(FormatVersion.Field);
        return mapping.Read(root.Optional("name")?.Text() ?? defaultName, root);
    }

    private static JsonInput FindProblem(JsonInput root)
    {
        var names = root.Fields.Select(field => field.Name).ToArray();
        if (names.Contains("routes") && !names.Contains("sites"))
        {
            throw root.Error("this is a plan, but an instance is needed here");
        }

        string[] telling = [FormatVersion.Field, "problem", "sites"];
        if (names.Length > 0 && telling.All(field => Spelling.Nearest(field, names) is null))
        {
            throw root.Error(InstanceFile.Unrecognised);
        }

        // The problem decides which fields are known, so a slip in this one cannot wait for the check of all.
        if (Spelling.Nearest("problem", names) is { } nearest and not "problem")
        {
            root.Only([.. names.Where(name => name != nearest).Append("problem")]);
        }

        return root.Required("problem");
    }
}
