using Picard.Ground.Ccsds;
using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Ground.Toml;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Surveys;

/// <summary>A survey's TOML file, read as far as can be without a gravity field: its messages, its date and its centre.</summary>
internal sealed class SurveyFile
{
    // In km and km/s. Nothing is this far from a planet, and in metres an orbit of one is faster.
    private const double BeyondPlanets = 1e7, Fastest = 500;

    private readonly Dictionary<string, OrbitMessage> messages = [];

    /// <param name="text">The whole file.</param>
    /// <param name="path">Its messages' paths count from its folder.</param>
    /// <param name="orbits">The names of its orbits' tables.</param>
    public SurveyFile(string text, string path, params string[] orbits)
    {
        (Root, Path) = (TomlTree.Parse(text, path), path);
        foreach (string name in orbits)
        {
            if (Root.RequiredTable(name).Text("message") is not { } file) continue;
            string whole = System.IO.Path.Combine(System.IO.Path.GetDirectoryName(path) ?? "", file);
            messages[name] = File.Exists(whole)
                ? OrbitMessage.Read(whole)
                : throw Root.Table(name).Refuse("message", $"names {InputException.Quote(file)}, but there is no such file");
        }

        // With a message for each orbit, no state depends on time 0, so the grid may set it.
        bool isFree = messages.Count == orbits.Length && orbits.Length > 1 && Root.Table("departure").IsText("first");
        Epoch = Root.Date("epoch") ?? (isFree ? Root.Table("departure").Date("first") : null)
            ?? Messages.Max(message => (Epoch?)message.First.Epoch);
        if (Epoch is { HasUtc: false }) throw Root.Refuse("epoch", "must not be before 1972");
        if (Epoch is not null && Root.Has("theta0"))
            throw Root.Refuse("theta0", "cannot go with an epoch or a message, whose date says how the body is turned");

        Centre = Messages.Any() ? KnownBody.Named(Messages.First().First.Metadata.CenterName)
            : orbits.All(name => IsHeliocentric(Root.Table(name))) ? KnownBody.Sun
            : null;
    }

    public Section Root { get; }

    public string Path { get; }

    /// <summary>Time 0: the file's epoch, its first departure, or the latest at which one of its messages begins.</summary>
    public Epoch? Epoch { get; }

    /// <summary>The body that the messages name; or the Sun, for states that no planet could hold.</summary>
    public KnownBody? Centre { get; }

    public IEnumerable<OrbitMessage> Messages => messages.Values;

    public OrbitMessage? MessageOf(string table) => messages.GetValueOrDefault(table);

    /// <summary>The state that a table gives at time 0; the default if it names a message.</summary>
    public State StateOf(string name, GravityField field)
    {
        Section table = Root.Table(name);
        if (messages.ContainsKey(name))
        {
            return Array.Find(["position", "velocity", "semi_major_axis"], table.Has) is { } other
                ? throw table.Refuse(other, "cannot go with message: give the orbit once")
                : default;
        }

        // About the Moon or Mars, elements count from the body's equator, as they do in a scenario.
        State state = OrbitTable.Read(table, field);
        if (Epoch is not { } date || !table.Has("semi_major_axis")
            || KnownBody.Of(field.Mu)?.Centre is not ((CentralBody.Moon or CentralBody.Mars) and var centre))
            return state;

        Matrix3 equator = IauRotation.Model(centre, date, 0).Orientation;
        return new(equator.TransposeTimes(state.Position), equator.TransposeTimes(state.Velocity));
    }

    private static bool IsHeliocentric(Section table) =>
        table.Vector("position", double.MaxValue)?.Length > BeyondPlanets
        && table.Vector("velocity", double.MaxValue)?.Length < Fastest;
}
