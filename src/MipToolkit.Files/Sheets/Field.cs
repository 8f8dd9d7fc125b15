using MipToolkit.Files.Sheets.Units;
using MipToolkit.Files.Tables;

namespace MipToolkit.Files.Sheets;

/// <summary>A column of a sheet, or a setting.</summary>
/// <param name="Name">Its heading as it is written.</param>
/// <param name="Kind">How its cells are read.</param>
/// <param name="Aliases">Other headings that mean the same, as keys with spaces between them.</param>
internal sealed record Field(string Name, FieldKind Kind = FieldKind.Amount, string Aliases = "")
{
    /// <summary>Its field in the JSON form, with a dot after the object that holds it.</summary>
    public string Json { get; init; } = Name;

    public bool IsRequired { get; init; }

    /// <summary>The sheet whose ids it names.</summary>
    public string? Refers { get; init; }

    /// <summary>What a template says of a setting.</summary>
    public string? Note { get; init; }

    /// <summary>What it measures, if its heading may name a unit.</summary>
    public Quantity? Quantity { get; init; }

    public bool IsNumeric => Kind is FieldKind.Number or FieldKind.Amount or FieldKind.Degrees;

    public IEnumerable<string> Keys => Aliases.Split(' ', StringSplitOptions.RemoveEmptyEntries).Prepend(Names.Key(Name));

    /// <summary>The field that a heading names.</summary>
    public static Field? Find(IReadOnlyList<Field> fields, string heading) => HeadingMatch.Of(fields, heading)?.Field;

    public Field Measuring(Dimension dimension, Basis per = Basis.None) => this with { Quantity = new(dimension, per) };
}
