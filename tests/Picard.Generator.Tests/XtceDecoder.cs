using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace Picard.Generator.Tests;

/// <summary>Decodes packets as a ground system would. It knows XTCE, and nothing of this link.</summary>
internal sealed class XtceDecoder(XDocument dictionary)
{
    private readonly ILookup<string, XElement> byTag = dictionary.Descendants().ToLookup(element => element.Name.LocalName);
    private Dictionary<string, (object Value, object Raw)> values = [];
    private byte[] packet = [];
    private int bit;

    /// <summary>The container that a reply is, and its parameters. Every bit must be used.</summary>
    public (string Name, Dictionary<string, object> Values) Reply(byte[] bytes)
    {
        (packet, bit, values) = (bytes, 0, []);
        XElement? current = null;
        while (byTag["SequenceContainer"].SingleOrDefault(container => Extends(container, current)) is { } next)
        {
            current = next;
            foreach (XElement entry in Child(current, "EntryList")!.Elements().Where(Holds))
            {
                string name = Text(entry, "parameterRef");
                values[name] = Read(Type("Parameter", Text(Named(byTag["Parameter"], name), "parameterTypeRef")));
            }
        }

        Assert.Equal(8 * bytes.Length, bit);
        return (Text(current!, "name"), values.ToDictionary(pair => pair.Key, pair => pair.Value.Value));
    }

    /// <summary>The one command whose fixed values and length fit the bytes, and its arguments.</summary>
    public (string Name, Dictionary<string, object> Values) Command(byte[] bytes) => byTag["MetaCommand"]
        .Where(command => Fits(command, bytes))
        .Select(command => (Text(command, "name"), values.ToDictionary(pair => pair.Key, pair => pair.Value.Value))).Single();

    private static string Text(XElement element, string attribute) => element.Attribute(attribute)!.Value;

    private static XElement? Child(XElement element, string tag) =>
        element.Descendants(element.Name.Namespace + tag).FirstOrDefault();

    private static XElement Named(IEnumerable<XElement> elements, string name) => elements.Single(e => Text(e, "name") == name);

    private XElement Type(string role, string name) => Named(byTag[$"{role}TypeSet"].Elements(), name);

    private bool Extends(XElement container, XElement? parent) => Child(container, "BaseContainer") is { } basis
        ? parent is not null && Text(basis, "containerRef") == Text(parent, "name") && Holds(basis)
        : parent is null;

    private bool Holds(XElement conditions) => conditions.Descendants(conditions.Name.Namespace + "Comparison")
        .All(test => $"{values[Text(test, "parameterRef")].Raw}" == Text(test, "value"));

    private bool Fits(XElement command, byte[] bytes)
    {
        (packet, bit, values) = (bytes, 0, []);
        foreach (XElement entry in Child(command, "EntryList")!.Elements())
        {
            if (entry.Attribute("argumentRef")?.Value is { } name)
                values[name] =
                    Read(Type("Argument", Text(Named(Child(command, "ArgumentList")!.Elements(), name), "argumentTypeRef")));
            else if (Bits((int)entry.Attribute("sizeInBits")!) != long.Parse(Text(entry, "binaryValue"), NumberStyles.HexNumber,
                null))
                return false;
        }

        return bit == 8 * bytes.Length;
    }

    private (object Value, object Raw) Read(XElement type)
    {
        if (type.Attribute("arrayTypeRef")?.Value is { } element)
        {
            long last = (long)values[Text(Child(type, "ArgumentInstanceRef")!, "argumentRef")].Raw
                + (long)Child(type, "LinearAdjustment")!.Attribute("intercept")!;
            return (Enumerable.Range(0, (int)last + 1).Select(_ => Read(Type("Argument", element)).Value).ToArray(), 0);
        }

        if (Child(type, "FixedValue") is { } size)
        {
            byte[] bytes = [.. Enumerable.Range(0, (int)size / 8).Select(_ => (byte)Bits(8))];
            return (Child(type, "StringDataEncoding") is null ? bytes : Encoding.ASCII.GetString(bytes).Split('\0')[0], 0);
        }

        if (Child(type, "FloatDataEncoding") is not null) return (BitConverter.Int64BitsToDouble(Bits(64)), 0);

        long raw = Bits((int)Child(type, "IntegerDataEncoding")!.Attribute("sizeInBits")!);
        XElement? label = Child(type, "EnumerationList")?.Elements().Single(member => (long)member.Attribute("value")! == raw);
        return (label is null ? raw : Text(label, "label"), raw);
    }

    // Bits past the packet's end are zeros.
    private long Bits(int count)
    {
        long value = 0;
        for (int end = bit + count; bit < end; bit++)
            value = (value << 1) | (long)((packet.ElementAtOrDefault(bit / 8) >> (7 - bit % 8)) & 1);
        return value;
    }
}
