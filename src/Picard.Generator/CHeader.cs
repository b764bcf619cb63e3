using System.Text.RegularExpressions;

namespace Picard.Generator;

/// <summary>Fills the marked regions of picard.h: each struct, after the constants that it is the first to use.</summary>
internal static class CHeader
{
    public static string Write(string header, Model model, CStruct[] structs)
    {
        Choice status = model.Choice("Status");
        HashSet<Choice> written = [status];
        return Regex.Replace(header, @"(?s)(?<=/\* Generated: picard_(\w+) \*/\n).*?(?=/\* End \*/)", region =>
        {
            string name = region.Groups[1].Value;
            if (name == "status") return Constants(status);

            CStruct layout = structs.Single(each => each.Name == name);
            return string.Concat(layout.Record.Shapes().OfType<Choice>().Where(written.Add).Select(Constants)) + Struct(layout);
        });
    }

    /// <summary>What the names of an enumeration's constants start with.</summary>
    public static string Prefix(Choice choice) => choice.Name switch
    {
        "Status" => "PICARD_",
        "BurnKind" => "PICARD_BURN_",
        "Refusals" => "PICARD_REFUSAL_",
        _ => $"PICARD_{Words.Snake(choice.Name).ToUpperInvariant()}_",
    };

    private static string Constants(Choice choice)
    {
        IEnumerable<(string, string)> rows =
            choice.Members.Where(member => !choice.IsFlags || member.Value != 0).Select(member => (
            $"{Prefix(choice)}{Words.Snake(member.Name).ToUpperInvariant()} = "
                + (choice.IsFlags && int.IsPow2(member.Value) ? $"1 << {int.Log2(member.Value)}," : $"{member.Value},"),
            member.Doc + (member.Since > 1 ? $" Since version {member.Since}." : "")));
        return $"enum {{\n{Table(rows)}\n}};\n";
    }

    private static string Struct(CStruct layout)
    {
        IEnumerable<string> blocks = layout.Versions.Select(version =>
            (version == 1 ? "    size_t size;\n"
                : $"\n    /* Version {version}; the size before it is {layout.Size(version - 1)}. */\n")
            + Table(layout.Slots.Where(slot => slot.Since == version).Select(slot => Row(slot, layout.IsInput)).Distinct()));
        return $"typedef struct picard_{layout.Name} {{\n{Words.Lines(blocks)}\n}} picard_{layout.Name};\n";
    }

    private static (string Code, string Comment) Row(Slot slot, bool isInput)
    {
        if (slot.Within is { } outer) return ($"{CStruct.Fixed[outer.Shape.Name]} {Words.Snake(outer.Name)};", outer.Doc);
        if (slot.Field is not { } field)
            return ($"int32_t {slot.Name};", slot.IsReserved ? "0" : "Leave it as the defaults set it.");
        if (slot.IsFlag)
        {
            string what = field.Shape is Group ? $"the {Words.Snake(field.Name)} members are" : $"`{field.Name}` is";
            return ($"int32_t {slot.Name};", $"Nonzero if {what} {(field.Has("Absent") ? "absent" : "given")}.");
        }

        string type = field.Text("Handle") is { } handle ? $"const {handle} *"
            : field.Shape is Atom atom ? $"{atom.C} "
            : field.Shape.Name == "Status" ? "picard_status " : "int32_t ";
        bool showsDefault = isInput && !field.StartsAtZero && field.DefaultText != ""
            && !field.Doc.Contains("unless set", StringComparison.Ordinal);
        string[] facts =
        [
            field.Shape is Choice { Name: not "Status" } choice ? $"{Prefix(choice)}*" : "",
            field.Doc.Contains($"n {field.Unit}", StringComparison.Ordinal) ? "" : field.Unit,
            field.Range,
            showsDefault ? $"default {field.DefaultText}" : "",
        ];
        string known = string.Join("; ", facts.Where(fact => fact != ""));
        return ($"{type}{slot.Name};", known == "" ? field.Doc : $"{field.Doc} [{known}]");
    }

    private static string Table(IEnumerable<(string Code, string Comment)> rows)
    {
        int width = rows.Max(row => row.Code.Length);
        return Words.Lines(rows.Select(row => row.Comment == "" ? $"    {row.Code}" : Words.Wrap(
            $"{InC(row.Comment)}~*/", $"    {row.Code.PadRight(width)} /* ", $"{new string(' ', width + 6)}* ")[..^3] + " */"));
    }

    private static string InC(string doc) =>
        Regex.Replace(doc, @"`\w+`", name => Words.Snake(name.Value[1..^1]).Insert(0, "`") + "`")
        .Replace("*/", "* /", StringComparison.Ordinal);
}
