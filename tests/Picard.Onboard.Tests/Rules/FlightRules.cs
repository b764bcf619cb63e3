using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Picard.Onboard.Tests.Rules;

/// <summary>Finds, in IL, what breaks the flight rules on recursion and on memory.</summary>
internal sealed class FlightRules(IReadOnlyCollection<TypeDefinition> types)
{
    // Only generic arguments that grow at every call make a chain this long.
    private const int LongestChain = 200;

    private readonly CallGraph graph = new(types);

    /// <summary>Every type of an assembly whose full name passes a test.</summary>
    public static FlightRules Of(Type any, Func<string, bool> takes)
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        var module = ModuleDefinition.ReadModule(any.Assembly.Location, new() { AssemblyResolver = resolver, InMemory = true });
        return new([.. module.GetTypes().Where(type => takes(type.FullName))]);
    }

    /// <summary>Each cycle of calls, as the chain of its methods.</summary>
    /// <param name="wrappers">Types that a virtual call is known not to enter twice.</param>
    public SortedSet<string> Cycles(params IReadOnlyCollection<string> wrappers)
    {
        SortedSet<string> found = new(StringComparer.Ordinal);
        HashSet<string> finished = [];
        List<BoundMethod> chain = [];
        foreach (BoundMethod method in EntryPoints()) Visit(method);
        foreach (BoundMethod method in graph.Methods.Where(method => !IsGeneric(method.Definition))) Visit(method);
        return found;

        void Visit(BoundMethod method)
        {
            if (finished.Contains(method.Key)) return;

            int again = chain.FindIndex(
                earlier => chain.Count < LongestChain ? earlier.Key == method.Key : earlier.Definition == method.Definition);
            if (again >= 0)
            {
                found.Add(string.Join(" > ", chain.Skip(again).Append(method).Select(link => link.Name)));
                return;
            }

            chain.Add(method);
            foreach (BoundMethod callee in graph.Callees(method))
            {
                if (!(callee.Definition.IsVirtual && wrappers.Contains(callee.Definition.DeclaringType.Name))) Visit(callee);
            }

            chain.RemoveAt(chain.Count - 1);
            finished.Add(method.Key);
        }
    }

    /// <summary>
    /// Each allocation that a flight call can reach, with the shortest chain of calls to it. Every entry point is a flight call
    /// but a class's constructor, the members that the compiler writes for a record, and those named.
    /// </summary>
    public SortedSet<string> Allocations(params IReadOnlyCollection<string> startUp)
    {
        SortedSet<string> found = new(StringComparer.Ordinal);
        HashSet<string> seen = [];
        HashSet<Instruction> reported = [];
        Queue<(BoundMethod Method, string Chain)> ahead = new(EntryPoints()
            .Where(entry => !startUp.Contains(entry.Name) && !IsStartUp(entry.Definition))
            .Select(entry => (entry, entry.Name)));
        while (ahead.TryDequeue(out (BoundMethod Method, string Chain) next))
        {
            if (!seen.Add(next.Method.Key)) continue;

            foreach (Instruction instruction in next.Method.Code)
            {
                if (Allocation(next.Method, instruction) is { } what && reported.Add(instruction))
                    found.Add($"{next.Chain}: {what}");
            }

            foreach (BoundMethod callee in graph.Callees(next.Method)) ahead.Enqueue((callee, $"{next.Chain} > {callee.Name}"));
        }

        return found;
    }

    /// <summary>
    /// What a user can call, and what nothing here calls, which is there for a friend assembly. So a new entry point is covered
    /// without being listed.
    /// </summary>
    public IEnumerable<BoundMethod> EntryPoints()
    {
        HashSet<MethodDefinition> called = [.. graph.Methods.SelectMany(graph.Callees).Select(callee => callee.Definition)];
        return graph.Methods.Where(method => method.Definition is var definition
            && ((IsVisible(definition.DeclaringType) && (definition.IsPublic || definition.IsFamily || definition.HasOverrides))
                || (!called.Contains(definition) && !(definition.IsVirtual && IsGeneric(definition)))));
    }

    private static bool IsGeneric(MethodDefinition method) =>
        method.HasGenericParameters || method.DeclaringType.HasGenericParameters;

    private static bool IsVisible(TypeDefinition type) => type.IsPublic || (type.IsNestedPublic && IsVisible(type.DeclaringType));

    private static bool IsStartUp(MethodDefinition method) =>
        (method.IsConstructor && !method.IsStatic && !method.DeclaringType.IsValueType)
        || method.Name is "ToString" or "PrintMembers"
        || (method.Name is "Equals" or "GetHashCode" or "op_Equality" or "op_Inequality" or "<Clone>$"
            && method.CustomAttributes.Any(mark => mark.AttributeType.Name == "CompilerGeneratedAttribute"));

    private static bool IsOnHeap(TypeReference type) =>
        type is ArrayType || (type is not (GenericParameter or TypeSpecification and not GenericInstanceType)
            && type.MetadataType != MetadataType.Void && !type.Resolve().IsValueType);

    private string? Allocation(BoundMethod method, Instruction step) => (step.OpCode.Code, step.Operand) switch
    {
        (Code.Newarr, TypeReference element) => $"new {element.Name}[]",
        (Code.Newobj, MethodReference constructor) when IsOnHeap(constructor.DeclaringType) =>
            $"new {constructor.DeclaringType.Name}",
        (Code.Box, TypeReference type) when Boxes(method.Bind(type), step.Next) => $"a box of {type.Name}",
        (Code.Call or Code.Callvirt, MethodReference callee) => AllocationInCall(method, step, callee),
        _ => null,
    };

    // The compilers make no object of a box that is opened, or tested for null, by the very next instruction.
    private static bool Boxes(BoundType type, Instruction next) =>
        type.Definition is not { IsValueType: false }
        && next.OpCode.Code is not (Code.Unbox_Any or Code.Brtrue or Code.Brtrue_S or Code.Brfalse or Code.Brfalse_S);

    private string? AllocationInCall(BoundMethod caller, Instruction call, MethodReference callee)
    {
        string name = $"{callee.DeclaringType.Name}.{callee.Name}";
        if (callee.HasThis && CallGraph.Receiver(caller, call) is { Definition: { IsValueType: true } value }
            && !CallGraph.Overrides(value, callee.Resolve()).Any())
        {
            return $"a box of {value.Name}, to call {name}";
        }

        // The runtime's own IL is not read. A method of its that throws on request, or returns an object, is taken to allocate.
        bool isFree = graph.Holds(callee.DeclaringType) || name is "Type.GetTypeFromHandle";
        bool throws = callee.Name.StartsWith("Throw", StringComparison.Ordinal);
        return !isFree && (throws || IsOnHeap(callee.ReturnType)) ? $"a call of {name}" : null;
    }
}
