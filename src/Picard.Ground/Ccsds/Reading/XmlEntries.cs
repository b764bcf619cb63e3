using System.Xml;
using Picard.Ground.Text;

namespace Picard.Ground.Ccsds.Reading;

/// <summary>Flattens the XML form of a message (CCSDS 502.0-B-3, section 8) into the statements of its KVN form.</summary>
internal sealed class XmlEntries(string path, XmlText text, XmlReader xml)
{
    /// <summary>The schemas go 7 deep.</summary>
    public const int MostDepth = 32;

    // Elements that only group others.
    private static readonly string[] Groups =
    [
        "NDM", "HEADER", "BODY", "SEGMENT", "METADATA", "DATA", "STATEVECTOR", "KEPLERIANELEMENTS", "SPACECRAFTPARAMETERS",
        "COVARIANCEMATRIX", "MANEUVERPARAMETERS", "USERDEFINEDPARAMETERS", "MEANELEMENTS", "TLEPARAMETERS",
    ];

    // Every kind of message that an NDM may hold, so that those which are not read are refused by name.
    private static readonly string[] Kinds = ["OPM", "OEM", "OMM", "OCM", "APM", "AEM", "ACM", "CDM", "RDM", "TDM"];

    // The root element's name, once it is met.
    private string? kind;

    private long Line => text.SkippedLines + ((IXmlLineInfo)xml).LineNumber;

    public static IEnumerable<Entry> Read(TextFile file)
    {
        // With no DTD there are no entities to expand, and with no resolver nothing outside the file is opened.
        var settings =
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreComments = true };
        using var text = new XmlText(file);
        using var xml = XmlReader.Create(text, settings);
        var entries = new XmlEntries(file.Name, text, xml);
        while (entries.Next() is { } entry) yield return entry;
    }

    private Entry? Next()
    {
        try
        {
            while (xml.Read())
            {
                if (xml.Depth > MostDepth)
                    throw new InputException(path, Line, $"XML nested deeper than the limit of {MostDepth}");
                if (Statement() is { } entry) return entry;
            }

            return null;
        }
        catch (XmlException error)
        {
            string cause = error.Message.Contains("DTD", StringComparison.OrdinalIgnoreCase)
                ? "XML with a DTD or entities is refused; remove the DOCTYPE"
                : $"not well-formed XML: {error.Message}";
            throw new InputException(path, text.SkippedLines + Math.Max(error.LineNumber, 1), cause);
        }
    }

    private Entry? Statement()
    {
        if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA) return new(Line, Entry.Row, xml.Value.Trim());
        if (xml.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement)) return null;

        string name = xml.LocalName.ToUpperInvariant();
        bool opens = xml.NodeType == XmlNodeType.Element;
        if (opens && Kinds.Contains(name))
        {
            kind = name;
            return new(Line, $"CCSDS_{name}_VERS", xml.GetAttribute("version") ?? "");
        }

        return (name, opens) switch
        {
            ("MESSAGE_ID", true) when kind is null => Leaf(name) with { Keyword = Entry.Comment },
            ("METADATA", _) => new(Line, opens ? "META_START" : "META_STOP"),
            ("STATEVECTOR", true) when kind == "OEM" => new(Line, Entry.StateVector),
            ("COVARIANCEMATRIX", true) when kind == "OEM" => new(Line, Entry.CovarianceMatrix),
            (_, true) when !Groups.Contains(name) => Leaf(name),
            _ => null,
        };
    }

    private Entry Leaf(string name)
    {
        long line = Line;
        string keyword = name == "USER_DEFINED" ? Keywords.ForUser(xml.GetAttribute("parameter") ?? "") : name;
        string? unit = xml.GetAttribute("units");
        string value = "";
        for (bool empty = xml.IsEmptyElement; !empty && xml.Read() && xml.NodeType != XmlNodeType.EndElement;)
        {
            if (xml.NodeType == XmlNodeType.Element)
                throw new InputException(
                    path, line, $"the element {InputException.Quote(name)} holds others, which it does not in an orbit message");
            if (xml.NodeType != XmlNodeType.ProcessingInstruction) value += xml.Value;
            if (value.Length > Limits.LineLength)
                throw new InputException(path, line, $"a value is longer than the limit of {Limits.LineLength} characters");
        }

        return new(line, keyword, unit is null ? value.Trim() : $"{value.Trim()} [{unit}]");
    }
}
