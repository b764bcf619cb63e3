using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace Picard.Generator;

/// <summary>Writes the XTCE 1.2 dictionary: a container for each reply and a command for each kind, in each version.</summary>
internal sealed class Xtce(Model model)
{
    private static readonly XNamespace Space = "http://www.omg.org/spec/XTCE/20180204";

    private readonly XtceTypes parameterTypes = new(model, "Parameter"), argumentTypes = new(model, "Argument");
    private readonly OrderedDictionary<string, XElement> parameters = [];
    private readonly int apid = model.Constant("FlightOptions", "DefaultApid");

    /// <summary>An element of XTCE. A pair among its content is an attribute, unless its value is null.</summary>
    public static XElement Tag(string name, params object?[] content) => new(Space + name, content.Select(Node));

    public string Write()
    {
        IEnumerable<(Member Kind, int Version)> Packets(Group holder) =>
            from kind in model.Kinds.Members
            where model.Holder(kind) == holder
            from version in Enumerable.Range(kind.Since, model.Latest - kind.Since + 1)
            select (kind, version);

        XElement[] containers = [.. Headers(), .. Packets(model.Reply).Select(packet => Reply(packet.Kind, packet.Version))];
        XElement[] commands = [.. Packets(model.Command).SelectMany(packet => Commands(packet.Kind, packet.Version))];
        XElement root = Tag(
            "SpaceSystem", ("name", "Picard"), ("shortDescription", "The link of Picard.Onboard's flight software"),
            Tag("Header", ("version", model.Latest), ("validationStatus", "Working")),
            Tag("TelemetryMetaData", parameterTypes.Set, Tag("ParameterSet", parameters.Values), Tag("ContainerSet", containers)),
            Tag("CommandMetaData", argumentTypes.Set, Tag("MetaCommandSet", commands)));
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<!-- Generated from the declarations by src/Picard.Generator. Do not edit. -->\n"
            + $"{root.ToString().ReplaceLineEndings("\n")}\n";
    }

    private static object? Node(object? item) =>
        item is not ITuple pair ? item : pair[1] is { } value ? new XAttribute($"{pair[0]}", value) : null;

    private static string Name(PacketItem item, string part) => $"{item.Name}.{part}".TrimEnd('.').Replace('.', '_');

    private static XElement Is(string parameter, int value) =>
        Tag("Comparison", ("parameterRef", parameter), ("value", value), ("useCalibratedValue", false));

    private static XElement Base(string container, params XElement[] comparisons) =>
        Tag("BaseContainer", ("containerRef", container), Tag("RestrictionCriteria", Tag("ComparisonList", comparisons)));

    private static XElement Fixed(string name, int value, int bits) =>
        Tag("FixedValueEntry", ("name", name), ("binaryValue", value.ToString($"X{(bits + 7) / 8 * 2}", null)),
            ("sizeInBits", bits));

    private XElement[] Headers() =>
    [
        Tag("SequenceContainer", ("name", "SpacePacket"), ("abstract", true), Tag("EntryList",
            Number("PacketVersion", 3), Number("PacketType", 1), Number("SecondaryHeader", 1), Number("Apid", 11),
            Number("SequenceFlags", 2), Number("SequenceCount", 14), Number("PacketLength", 16))),
        Tag("SequenceContainer", ("name", "Reply"), ("abstract", true),
            Tag("EntryList", Number("Signed", 1), Number("Version", 7), Number("Kind", 8)),
            Base("SpacePacket", Is("PacketType", 0), Is("Apid", apid))),
    ];

    private XElement Reply(Member kind, int version)
    {
        IEnumerable<XElement> body =
            from item in PacketItem.Of(model.Body(kind))
            where item.Since <= version
            from part in item.Values.Parts
            select Entry(Name(item, part), parameterTypes.Of(item), item.Doc);
        XElement[] signature =
            [Number("Boot", 64), Number("Session", 64), Number("Counter", 64), Entry("Tag", parameterTypes.Binary(128), null)];
        foreach (XElement entry in signature) entry.Add(Tag("IncludeCondition", Is("Signed", 1)));
        return Tag(
            "SequenceContainer", ("name", $"{kind.Name}_V{version}"), Tag("LongDescription", kind.Doc),
            Tag("EntryList", body, signature, Number("Crc", 32)), Base("Reply", Is("Version", version), Is("Kind", kind.Value)));
    }

    private XElement Number(string name, int bits) => Entry(name, parameterTypes.Unsigned(bits), null);

    private XElement Entry(string name, string type, string? doc)
    {
        XElement? description = string.IsNullOrEmpty(doc) ? null : Tag("LongDescription", doc);
        parameters.TryAdd(name, Tag("Parameter", ("name", name), ("parameterTypeRef", type), description));
        return Tag("ParameterRefEntry", ("parameterRef", name));
    }

    // A command has one length, so each way of leaving parts out is a command of its own.
    private IEnumerable<XElement> Commands(Member kind, int version)
    {
        PacketItem[] items = [.. PacketItem.Of(model.Body(kind)).Where(item => item.Since <= version)];
        yield return Command(kind, version, $"{kind.Name}_V{version}", items, absent: null);
        foreach (Field part in items.Where(item => item.IsFlag && item.Field.Has("Omitted")).Select(item => item.Field))
        {
            PacketItem[] kept = Array.FindAll(items, item => !item.Path.Contains(part) || (item.IsFlag && item.Field == part));
            yield return Command(kind, version, $"{kind.Name}Without{part.Name}_V{version}", kept, part);
        }
    }

    private XElement Command(Member kind, int version, string name, PacketItem[] items, Field? absent)
    {
        List<XElement> arguments = [];
        XElement Argument(string argument, string type, object? initial = null, string? doc = null)
        {
            XElement? description = string.IsNullOrEmpty(doc) ? null : Tag("LongDescription", doc);
            arguments.Add(Tag("Argument", ("name", argument), ("argumentTypeRef", type), ("initialValue", initial), description));
            return Tag("ArgumentRefEntry", ("argumentRef", argument));
        }

        string? list = Model.List(kind);
        int length = 5 + items.Sum(item => item.Bytes(model));
        List<XElement> entries =
        [
            Fixed("PacketVersionAndType", 0b00010, 5), Argument("Apid", argumentTypes.Unsigned(11), apid),
            Fixed("SequenceFlags", 0b11, 2), Argument("SequenceCount", argumentTypes.Unsigned(14), 0),
            list is null
                ? Fixed("PacketLength", length, 16)
                : Argument("PacketLength", argumentTypes.Unsigned(16), length + 1, $"{length + 1} plus 8 times the count."),
            Fixed("Version", version, 8), Fixed("Kind", kind.Value, 8),
            .. from item in items
               from part in item.Values.Parts
               select item.IsFlag && item.Field.Has("Omitted")
                   ? Fixed(Name(item, part), item.Field == absent ? 0 : 1, 8)
                   : Argument(Name(item, part), argumentTypes.Of(item), XtceTypes.Initial(item, part), item.Doc),
        ];
        if (list is not null)
            entries.AddRange(Argument("Count", argumentTypes.Unsigned(8), 0), Argument(list, argumentTypes.List()));
        entries.Add(Argument("Crc", argumentTypes.Unsigned(32), 0, "The CRC-32C of all before it."));
        return Tag(
            "MetaCommand", ("name", name), Tag("LongDescription", kind.Doc), Tag("ArgumentList", arguments),
            Tag("CommandContainer", ("name", name), Tag("EntryList", entries)));
    }
}
