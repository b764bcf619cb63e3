using System.Text.RegularExpressions;
using static Picard.Generator.Words;

namespace Picard.Generator;

/// <summary>Writes the Python package's enumerations and records, and the layouts and signatures that it calls C with.</summary>
internal static class PythonCode
{
    private const string Quotes = "\"\"\"";

    // Every value of these may be an array, with one entry for each case.
    private static readonly string[] Batched = ["transfer", "solution", "arc"];

    public static string Records(Model model, CStruct[] structs)
    {
        IEnumerable<Choice> choices = structs.SelectMany(layout => layout.Record.Shapes()).OfType<Choice>()
            .Prepend(model.Choice("Status")).Distinct();
        IEnumerable<string> names =
            choices.Select(choice => choice.Name).Concat(structs.Select(Name)).Order(StringComparer.Ordinal);
        return $"""
            # {Notice}
            {Quotes}The library's enumerations and records. Units are km, s, kg and rad.{Quotes}

            from __future__ import annotations

            from dataclasses import dataclass
            from enum import IntEnum, IntFlag

            import numpy as np
            from numpy.typing import ArrayLike, NDArray

            __all__ = [
            {Lines(names.Select(name => $"    \"{name}\","))}
            ]


            {string.Join("\n\n\n", choices.Select(Enumeration).Concat(structs.Select(Record)))}

            """;
    }

    public static string Layouts(CStruct[] structs, CFunction[] functions)
    {
        IEnumerable<string> dtypes = structs.Select(layout => $"\"{Name(layout)}\": [\n" + Indent(Lines(
            layout.Slots.Select(slot => $"(\"{Member(slot)}\", \"{Format(slot)}\"),").Prepend("(\"size\", \"u8\"),"))) + "\n],");
        IEnumerable<string> flags = structs.SelectMany(layout => layout.Slots.Where(IsImplied).Select(flag =>
            $"(\"{Name(layout)}\", \"{Member(Flagged(layout, flag))}\"): "
            + $"(\"{flag.Name}\", {(flag.Field!.Has("Absent") ? 0 : 1)}),"));
        IEnumerable<string> signatures = functions.Select(function =>
            $"\"{function.Name}\": \"{Letter(function.Result)}:{string.Concat(function.Parameters.Select(Letter))}\",");
        return $"""
            # {Notice}
            {Quotes}What picard.h declares, as data.{Quotes}

            # The members of each struct, with their NumPy formats.
            STRUCTS: dict[str, list[tuple[str, str]]] = {Block(dtypes)}

            # For a member that may be absent: its flag, and the flag's value when it is given.
            FLAGS: dict[tuple[str, str], tuple[str, int]] = {Block(flags)}

            # The result and the parameters of each function: text, pointer, double, int32_t, int64_t or size_t.
            SIGNATURES: dict[str, str] = {Block(signatures)}

            """;
    }

    private static string Name(CStruct layout) => layout.Name == "forces" ? "ForceSettings" : Pascal(layout.Name);

    private static string Member(Slot slot) => slot.Name switch
    {
        "from" => "from_",
        "destination" => "target_is_orbit",
        var name => name,
    };

    // A single value is absent if it is None. A record that may be absent keeps its flag.
    private static bool IsImplied(Slot slot) => slot.IsFlag && slot.Field!.Shape is not Group;

    private static Slot Flagged(CStruct layout, Slot flag) =>
        layout.Slots.Single(slot => !slot.IsFlag && slot.Path.SequenceEqual(flag.Path));

    private static string Letter(string declaration) => declaration == "const char *" ? "t"
        : declaration.Contains('*') ? "p"
        : declaration.Split(' ')[0] switch { "double" => "d", "int64_t" => "l", "size_t" => "z", _ => "i" };

    private static string Format(Slot slot) => (slot.IsFlag ? null : slot.Field?.Shape.Name) switch
    {
        "double" => "f8",
        "Vec3" => "(3,)f8",
        "State" => "(6,)f8",
        "Matrix3" => "(3,3)f8",
        "long" or "nint" => "i8",
        "uint" => "u4",
        _ => "i4",
    };

    private static string Doc(string text)
    {
        string plain = Regex.Replace(text, @"`\w+`", name => Snake(name.Value.Trim('`'))).Replace('"', '\'').Replace('\\', '/');
        return Wrap($"{Quotes}{plain}{Quotes}", "    ", "    ");
    }

    private static string Constant(string name) => Snake(name).ToUpperInvariant();

    private static string Enumeration(Choice choice) => $"class {choice.Name}({(choice.IsFlags ? "IntFlag" : "IntEnum")}):\n"
        + Lines(choice.Members.Select(member => $"    {Constant(member.Name)} = {member.Value}\n{Doc(member.Doc)}"));

    private static string Record(CStruct layout)
    {
        IEnumerable<string> members =
            layout.Slots.Where(slot => slot.Field is { } field && !field.Has("Handle") && !IsImplied(slot))
            .Select(slot => $"    {Member(slot)}: {Declaration(layout, slot)}\n"
                + Doc(slot.IsFlag ? $"Whether the {Snake(slot.Field!.Name)} members are given." : slot.Field!.Doc));
        if (!layout.IsInput && Batched.Contains(layout.Name))
            members = members.Prepend(
                $"    status: NDArray[np.int32]\n{Doc("The Status of each case. Trust an answer only with OK.")}");
        return $"@dataclass(frozen=True, kw_only=True, eq=False)\nclass {Name(layout)}:\n"
            + $"{Doc($"picard_{layout.Name} of the C interface.")}\n\n{Lines(members)}";
    }

    private static string Declaration(CStruct layout, Slot slot)
    {
        (Field field, string format) = (slot.Field!, Format(slot));
        bool isArray = Batched.Contains(layout.Name) || format[0] == '(';
        string type = isArray && layout.IsInput ? "ArrayLike"
            : isArray ? $"NDArray[np.{format[^2..] switch { "f8" => "float64", "i8" => "int64", _ => "int32" }}]"
            : slot.IsFlag || field.Shape.Name == "bool" ? "bool"
            : field.Shape is Choice ? field.Shape.Name
            : format == "f8" ? "float" : "int";
        if (slot.IsFlag) return layout.IsInput ? "bool = False" : "bool";

        // A departure that was left out by mistake must not pass for a vehicle that is under way.
        if (field.IsOptional) return layout.IsInput && !field.Has("Absent") ? $"{type} | None = None" : $"{type} | None";

        // A record that the caller need not give makes all that it holds optional.
        bool isRequired = slot.Path.All(step => step.IsRequired);
        return !layout.IsInput || isRequired ? type : field.DefaultText switch
        {
            var text when text == "" || format[0] == '(' => $"{type} | None = None",
            "true" or "false" => $"{type} = {Pascal(field.DefaultText)}",
            var member when field.Shape is Choice => $"{type} = {field.Shape.Name}.{Constant(member)}",
            "Infinity" => $"{type} = np.inf",
            var number => $"{type} = {number}",
        };
    }
}
