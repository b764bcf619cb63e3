using System.Xml.Linq;
using static Picard.Generator.Xtce;

namespace Picard.Generator;

/// <summary>Gathers the types of an XTCE dictionary. Each method adds one if it is new, and returns its name.</summary>
/// <param name="model">The declarations.</param>
/// <param name="role">"Parameter" or "Argument".</param>
internal sealed class XtceTypes(Model model, string role)
{
    private readonly OrderedDictionary<string, XElement> types = [];

    public XElement Set => Tag($"{role}TypeSet", types.Values);

    /// <summary>An argument's declared default; null if it has none.</summary>
    public static string? Initial(PacketItem item, string part) => item.IsFlag ? "false" : item.Field.DefaultText switch
    {
        "the identity" => part[0] == part[1] ? "1" : "0",
        "absent" => item.Field.Shape.Name == "double" ? "0" : null,
        "" => item.Field.Default is double.NaN ? "NaN" : null,
        var text => item.Values.Type is "text" or "bytes" ? null : text,
    };

    public string Unsigned(int bits) => Integer($"u{bits}", bits, isSigned: false);

    public string Binary(int bits) =>
        Add("Binary", $"b{bits}", Tag("BinaryDataEncoding", Tag("SizeInBits", Tag("FixedValue", bits))));

    /// <summary>As many doubles as the argument Count says.</summary>
    public string List()
    {
        XElement last = Tag(
            "DynamicValue", Tag("ArgumentInstanceRef", ("argumentRef", "Count")),
            Tag("LinearAdjustment", ("slope", 1), ("intercept", -1)));
        return Add("Array", "List", ("arrayTypeRef", Float("f64")), Tag(
            "DimensionList", Tag("Dimension", Tag("StartingIndex", Tag("FixedValue", 0)), Tag("EndingIndex", last))));
    }

    public string Of(PacketItem item)
    {
        (Field field, string type, int bits) = (item.Field, item.Values.Type, 8 * item.Bytes(model) / item.Values.Parts.Length);
        if (type == "flag")
            return Add("Boolean", type, ("zeroStringValue", "false"), ("oneStringValue", "true"), Encoding(8, false));
        if (type == "bytes") return Binary(bits);
        if (type == "text")
        {
            XElement size = Tag("SizeInBits", Tag("Fixed", Tag("FixedValue", bits)), Tag("TerminationChar", "00"));
            return Add("String", type, Tag("StringDataEncoding", ("encoding", "US-ASCII"), size));
        }

        if (field.Shape is Choice choice) return choice.IsFlags ? Bits(choice, bits) : Enumerated(choice, bits);

        // A field with a unit or a range has a type of its own.
        bool isRanged = role == "Argument" && field.Range != "";
        string name = field.Unit == "" && !isRanged ? type : $"{item.Name.Replace('.', '_')}_Type";
        XElement? unit = field.Unit == "" ? null : Tag("UnitSet", Tag("Unit", field.Unit));
        XElement? range = isRanged ? Tag("ValidRangeSet", Range(field, isWhole: type != "f64")) : null;
        return type == "f64" ? Float(name, unit, range) : Integer(name, bits, isSigned: type[0] == 'i', unit, range);
    }

    private static XElement Range(Field field, bool isWhole) => isWhole
        ? Tag("ValidRange", ("minInclusive", field.Low + (field.Has("Above") ? 1 : 0)),
            ("maxInclusive", field.High - (field.Has("Below") ? 1 : 0)))
        : Tag("ValidRange", (field.Has("Above") ? "minExclusive" : "minInclusive", field.Low),
            (field.Has("Below") ? "maxExclusive" : "maxInclusive", field.High));

    private static XElement Encoding(int bits, bool isSigned) =>
        Tag("IntegerDataEncoding", ("sizeInBits", bits), ("encoding", isSigned ? "twosComplement" : "unsigned"));

    private string Float(string name, XElement? unit = null, XElement? range = null) => Add(
        "Float", name, ("sizeInBits", 64), unit, Tag("FloatDataEncoding", ("sizeInBits", 64), ("encoding", "IEEE754_1985")),
            range);

    private string Integer(string name, int bits, bool isSigned, XElement? before = null, XElement? after = null) =>
        Add("Integer", name, ("signed", isSigned), ("sizeInBits", bits > 32 ? 64 : 32), before, Encoding(bits, isSigned), after);

    private string Bits(Choice choice, int bits) =>
        Integer(choice.Name, bits, isSigned: false, Tag("LongDescription", string.Join(
        ", ", choice.Members.Where(member => member.Value != 0)
            .Select(member => $"bit {int.Log2(member.Value)}: {member.Name}"))));

    private string Enumerated(Choice choice, int bits) => Add("Enumerated", choice.Name, Encoding(bits, false), Tag(
        "EnumerationList", choice.Members.Select(member => Tag("Enumeration", ("value", member.Value), ("label", member.Name)))));

    private string Add(string sort, string name, params object?[] content)
    {
        types.TryAdd(name, Tag($"{sort}{role}Type", [("name", name), .. content]));
        return name;
    }
}
