using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Picard.Ground.Time;
using Picard.Onboard.Guidance;
using Picard.Onboard.Lambert;
using Picard.Onboard.Orbits;
using Picard.Simulation;

namespace Picard.Onboard.Tests;

/// <summary>Users keep values as JSON, with the serializer's default options.</summary>
public sealed partial class JsonTests
{
    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Dictionary<string, Type> Types = new[] { typeof(Status), typeof(Epoch), typeof(Scenario) }
        .SelectMany(any => any.Assembly.GetExportedTypes()).Where(IsValue).ToDictionary(type => type.FullName!);

    public static TheoryData<string> Values => [.. Types.Keys];

    [Theory]
    [MemberData(nameof(Values))]
    public void A_public_value_comes_back_with_every_property_as_it_was(string name)
    {
        Type type = Types[name];
        foreach (object value in new[] { Filled(type, new Random(1)), RuntimeHelpers.GetUninitializedObject(type) })
            AssertSame(value, JsonSerializer.Deserialize(JsonSerializer.Serialize(value, type), type), type.Name);
    }

    [Fact]
    public void A_mission_keeps_its_target() =>
        AssertKept(new Mission(Destination.Orbit(new(new(7000, 1, 2), new(3, 7.5, 4)), 5, new(0, -0.1, 0)), null, 2500));

    [Fact]
    public void What_may_be_infinite_stays_so()
    {
        AssertKept(new CycleSettings(1, new Engine(double.PositiveInfinity, 3, 100)));
        AssertKept(new Solution { Miss = double.PositiveInfinity, Rounds = 1 });
        AssertKept(new Elements { SemiLatusRectum = 7000, Eccentricity = 1 });
        AssertKept(new TimelineEvent(1, EventKind.EngineStop) { Duration = double.PositiveInfinity });
    }

    [Fact]
    public void An_epoch_is_kept_in_TAI_and_read_in_any_scale()
    {
        var epoch = Epoch.Parse("2024-02-16T12:00:00.000000001", TimeScale.Utc);

        AssertKept(epoch);
        Assert.Equal("\"2024-02-16T12:00:37.000000001 TAI\"", JsonSerializer.Serialize(epoch));
        Assert.Equal(epoch, JsonSerializer.Deserialize<Epoch>("\"2024-02-16T12:00:00.000000001 UTC\""));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Epoch>("\"2024-02-16T12:00:00\""));
    }

    // By reflection, and by the generated code that a NativeAOT program needs.
    private static void AssertKept<T>(T value)
    {
        foreach (JsonSerializerOptions options in new[] { JsonSerializerOptions.Default, Generated.Default.Options })
            Assert.Equal(value, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options));
    }

    // A record that holds numbers alone. One that refers to a table, such as a force model, is not a value.
    private static bool IsValue(Type type) =>
        type is { IsAbstract: false, IsGenericType: false } && type.GetMethod("PrintMembers", Fields) is not null
        && type.GetFields(Fields).All(field => HoldsNumbers(field.FieldType));

    private static bool HoldsNumbers(Type type) =>
        type.IsPrimitive || (type.IsValueType && type.GetFields(Fields).All(field => HoldsNumbers(field.FieldType)));

    private static object Filled(Type type, Random random)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner) return Filled(inner, random);
        if (type.IsEnum) return Enum.GetValues(type).GetValue(1)!;
        if (type == typeof(double)) return random.NextDouble();
        if (type.IsPrimitive) return Convert.ChangeType(random.Next(1, 100), type, null);

        object value = RuntimeHelpers.GetUninitializedObject(type);
        foreach (FieldInfo field in type.GetFields(Fields)) field.SetValue(value, Filled(field.FieldType, random));
        return value;
    }

    private static void AssertSame(object? expected, object? actual, string path)
    {
        PropertyInfo[] stored =
        [
            .. (expected?.GetType().GetProperties(BindingFlags.Instance | BindingFlags.Public) ?? []).Where(property =>
                property.SetMethod is not null || property.GetMethod!.IsDefined(typeof(CompilerGeneratedAttribute))),
        ];
        if (stored.Length == 0) Assert.True(Equals(expected, actual), $"{path}: {expected} came back as {actual}");
        foreach (PropertyInfo property in stored)
            AssertSame(property.GetValue(expected), property.GetValue(actual), $"{path}.{property.Name}");
    }

    [JsonSerializable(typeof(Mission))]
    [JsonSerializable(typeof(CycleSettings))]
    [JsonSerializable(typeof(Solution))]
    [JsonSerializable(typeof(Elements))]
    [JsonSerializable(typeof(TimelineEvent))]
    [JsonSerializable(typeof(Epoch))]
    private sealed partial class Generated : JsonSerializerContext;
}
