using System.Text.RegularExpressions;
using Picard.Ground.Text;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Picard.Ground.Toml;

/// <summary>A TOML value and its line: a string, bool, long, double, list of values, or <see cref="Section"/>.</summary>
internal readonly record struct TomlValue(object Value, int Line);

/// <summary>Turns TOML text into sections that remember the line of every key.</summary>
internal static partial class TomlTree
{
    // The parser recurses into brackets, and a scenario needs three levels.
    private const int DeepestNesting = 32;

    /// <summary>Reads a file that must start with <c>version = 1</c>, the only version there is.</summary>
    /// <param name="text">As <see cref="TextFile"/> decodes it.</param>
    /// <param name="file">What messages call it.</param>
    public static Section Parse(string text, string file)
    {
        Section root = Build(text, file);
        double version = root.RequiredNumber("version", Bounds.Within(double.MaxValue));
        return version == 1
            ? root
            : throw root.Refuse("version", $"is {NumberText.Format(version)}; this program reads version 1");
    }

    private static Section Build(string text, string file)
    {
        DocumentSyntax document = Syntax(text, file);
        if (document.Diagnostics.Where(d => d.Kind == DiagnosticMessageKind.Error).MinBy(d => d.Span.Start.Line) is { } error)
        {
            int line = error.Span.Start.Line;
            throw new InputException(
                file, line + 1, $"not valid TOML: {Hint(text.Split('\n').ElementAtOrDefault(line) ?? "") ?? error.Message}");
        }

        var root = new Section(file, "", 1);
        foreach (KeyValueSyntax pair in document.KeyValues) Add(root, pair);
        foreach (TableSyntaxBase table in document.Tables)
        {
            (Section parent, string name) = Descend(root, table.Name!);
            Section section = table is TableArraySyntax
                ? parent.AppendTable(name, LineOf(table.Name!))
                : parent.OpenTable(name, LineOf(table.Name!));
            foreach (KeyValueSyntax pair in table.Items) Add(section, pair);
        }

        return root;
    }

    private static DocumentSyntax Syntax(string text, string file)
    {
        try
        {
            return SyntaxParser.Parse(text, new TomlSerializerOptions { MaxDepth = DeepestNesting }, file, validate: true);
        }
        catch (TomlException)
        {
            throw new InputException(file, $"not valid TOML: brackets nest more than {DeepestNesting} deep");
        }
    }

    private static string? Hint(string line) =>
        DecimalComma().IsMatch(line) ? "write numbers with a decimal point, and no commas"
        : line.AsSpan().ContainsAny("“”‘’") ? "write straight quotes (\"), not curly ones"
        : line.Contains('\u00A0') ? "this line has a no-break space; write a plain one"
        : BareWords().IsMatch(line) ? "this line is not `key = value`; start a title or a comment with #"
        : null;

    private static void Add(Section section, KeyValueSyntax pair)
    {
        (Section parent, string name) = Descend(section, pair.Key!);
        parent.Add(name, Convert(pair.Value!, parent, name, LineOf(pair.Key!)));
    }

    private static (Section Parent, string Name) Descend(Section section, KeySyntax key)
    {
        if (key.DotKeys.ChildrenCount > DeepestNesting)
            throw section.Error(LineOf(key), $"a key has over {DeepestNesting} dots");

        string name = NameOf(key.Key!);
        foreach (DottedKeyItemSyntax part in key.DotKeys)
            (section, name) = (section.OpenTable(name, LineOf(key)), NameOf(part.Key!));
        return (section, name);
    }

    private static TomlValue Convert(ValueSyntax syntax, Section parent, string name, int line) => new(
        syntax switch
        {
            StringValueSyntax text => text.Value ?? "",
            BooleanValueSyntax flag => flag.Value,
            IntegerValueSyntax whole => whole.Value,
            FloatValueSyntax number => number.Value,
            DateTimeValueSyntax date => date.Token!.Text!,
            ArraySyntax array => array.Items.Select(item => Convert(item.Value!, parent, name, LineOf(item.Value!))).ToList(),
            InlineTableSyntax table => Inline(table, parent.Child(name, line)),
            _ => throw parent.Error(line, $"{name} has a value of no known kind"),
        },
        line);

    private static Section Inline(InlineTableSyntax table, Section section)
    {
        foreach (InlineTableItemSyntax item in table.Items) Add(section, item.KeyValue!);
        return section;
    }

    private static string NameOf(BareKeyOrStringValueSyntax key) =>
        (key is BareKeySyntax bare ? bare.Key!.Text : ((StringValueSyntax)key).Value) ?? "";

    private static int LineOf(SyntaxNode node) => node.Span.Start.Line + 1;

    [GeneratedRegex(@"^[^=#]*=\s*[-+]?\d+,\d")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^\s*[^\s=\[\]#""][^=\[\]]*$")]
    private static partial Regex BareWords();
}
