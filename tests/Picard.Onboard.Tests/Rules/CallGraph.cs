using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Picard.Onboard.Tests.Rules;

/// <summary>A type with its arguments filled in. It has no definition where a caller outside is free to choose it.</summary>
internal sealed record BoundType(TypeDefinition? Definition, BoundType[] Arguments)
{
    public static readonly BoundType Open = new(null, []);

    public override string ToString() =>
        (Definition?.FullName ?? "?") + (Arguments.Length == 0 ? "" : $"<{string.Join(',', Arguments.AsEnumerable())}>");
}

/// <summary>A method with its type's arguments and its own, so that a call through a struct generic has one callee.</summary>
internal sealed class BoundMethod(MethodDefinition definition, BoundType[] ofType, BoundType[] ofMethod)
{
    public MethodDefinition Definition => definition;

    public string Name => $"{definition.DeclaringType.Name}.{definition.Name}";

    public string Key { get; } = $"{definition.MetadataToken}|{string.Join(',', ofType.Concat(ofMethod))}";

    public IEnumerable<Instruction> Code => definition.HasBody ? definition.Body.Instructions : [];

    public BoundType Bind(TypeReference type) => type switch
    {
        GenericParameter parameter =>
            (parameter.Type == GenericParameterType.Type ? ofType : ofMethod).ElementAtOrDefault(parameter.Position)
            ?? BoundType.Open,
        GenericInstanceType instance => new(instance.Resolve(), [.. instance.GenericArguments.Select(Bind)]),
        _ => new(type.Resolve(), []),
    };
}

/// <summary>Which methods of some types call which, read from their IL. A virtual call may reach any override.</summary>
internal sealed class CallGraph(IReadOnlyCollection<TypeDefinition> types)
{
    private readonly HashSet<TypeDefinition> inside = [.. types];
    private readonly Dictionary<string, BoundMethod[]> callees = [];

    public IEnumerable<BoundMethod> Methods =>
        types.SelectMany(type => type.Methods).Where(method => method.HasBody).Select(method => new BoundMethod(method, [], []));

    public bool Holds(TypeReference type) => inside.Contains(type.Resolve());

    public BoundMethod[] Callees(BoundMethod caller) => callees.TryGetValue(caller.Key, out BoundMethod[]? known)
        ? known
        : callees[caller.Key] = [.. caller.Code.SelectMany(instruction => Targets(caller, instruction))];

    /// <summary>The type that a <c>constrained</c> prefix names; null for any other call.</summary>
    public static BoundType? Receiver(BoundMethod caller, Instruction call) =>
        call.Previous is { OpCode.Code: Code.Constrained, Operand: TypeReference type } ? caller.Bind(type) : null;

    /// <summary>The methods with which a type itself overrides or implements another.</summary>
    public static IEnumerable<MethodDefinition> Overrides(TypeDefinition type, MethodDefinition slot) => type.Methods.Where(own =>
        own.Overrides.Any(other => other.Resolve() == slot)
        || (own.Name == slot.Name && (own.IsVirtual || own.IsStatic) && own.Parameters.Count == slot.Parameters.Count
            && own.Parameters.Zip(slot.Parameters).All(pair =>
                pair.Second.ParameterType.ContainsGenericParameter
                || pair.First.ParameterType.GetElementType().Name == pair.Second.ParameterType.GetElementType().Name)));

    private static bool Derives(TypeDefinition? type, TypeDefinition ancestor) =>
        type is not null && (type == ancestor || type.Interfaces.Any(face => face.InterfaceType.Resolve() == ancestor)
            || Derives(type.BaseType?.Resolve(), ancestor));

    private IEnumerable<BoundMethod> Targets(BoundMethod caller, Instruction instruction)
    {
        if (instruction.Operand is not MethodReference reference || reference.Resolve() is not { } named) return [];

        BoundType[] ofMethod =
            reference is GenericInstanceMethod generic ? [.. generic.GenericArguments.Select(caller.Bind)] : [];
        BoundMethod[] direct = inside.Contains(named.DeclaringType) && named.HasBody
            ? [new(named, caller.Bind(reference.DeclaringType).Arguments, ofMethod)]
            : [];
        BoundType? receiver = Receiver(caller, instruction);
        bool isDispatched =
            named.IsVirtual && (receiver is not null || instruction.OpCode.Code is Code.Callvirt or Code.Ldvirtftn);
        if (!isDispatched) return direct;

        if (receiver is { Definition: { IsValueType: true } exact })
        {
            BoundMethod[] own =
                [.. Overrides(exact, named).Select(method => new BoundMethod(method, receiver.Arguments, ofMethod))];
            return own.Length == 0 ? direct : own.Where(method => inside.Contains(exact));
        }

        // A slot of the runtime's, such as ToString, is called on objects of the runtime's too, so it names no callee here.
        if (!inside.Contains(named.DeclaringType)) return direct;

        // A generic struct is reached only where some method names it with its arguments, and is followed from there.
        return direct.Concat(types
            .Where(type => type != named.DeclaringType && !(type.IsValueType && type.HasGenericParameters))
            .Where(type => Derives(type, named.DeclaringType))
            .SelectMany(type => Overrides(type, named))
            .Select(method => new BoundMethod(method, [], ofMethod)));
    }
}
