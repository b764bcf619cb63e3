using System.Globalization;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Perturbations;

/// <summary>One of JPL's planetary ephemerides, such as DE440, in a binary SPK file. Threads may share one.</summary>
public sealed class JplEphemeris
{
    // NAIF's numbers. Mars is within 0.2 m of its system's barycentre, which is all that some files hold.
    private const int Barycentre = 0, Mars = 4, Sun = 10, Moon = 301, Earth = 399;

    // The Moon reaches the barycentre in two steps.
    private const int LongestChain = 8;

    // The built-in series are a hundred times better than this share of a distance, so a file that differs by more is wrong.
    private const double MostDisagreement = 0.1;

    private readonly SpkFile file;

    private JplEphemeris(SpkFile file) => this.file = file;

    /// <summary>The file's name, without its folder.</summary>
    public string Name => Path.GetFileName(file.Path);

    /// <summary>Opens a file. Its records are read when they are needed, so it must stay in place.</summary>
    /// <exception cref="InputException">The file is unusable.</exception>
    public static JplEphemeris Read(string path) => new(new SpkFile(path));

    /// <summary>
    /// Where the Sun is from a central body, and the Moon from the Earth or else the Earth; in km, in the ICRF.
    /// </summary>
    /// <exception cref="InputException">The file lacks a body or the date, or is damaged.</exception>
    public (Vec3 Sun, Vec3 Neighbour) PlacesAt(CentralBody centre, Epoch epoch) => PlacesAt(centre, epoch - Epoch.J2000, 0);

    /// <summary>The same at a date in seconds of TT from J2000, given as two parts to be added.</summary>
    internal (Vec3 Sun, Vec3 Neighbour) PlacesAt(CentralBody centre, double date, double offset)
    {
        double tdb = offset + TdbMinusTt(date + offset);
        Vec3 sun = Position(Sun, Number(centre), date, tdb), neighbour = Position(Neighbour(centre), Number(centre), date, tdb);
        (Vec3 usualSun, Vec3 usualNeighbour) = BuiltInEphemeris.PlacesAt(centre, date + offset);
        return IsNear(sun, usualSun) && IsNear(neighbour, usualNeighbour)
            ? (sun, neighbour)
            : throw file.Damaged($"on {Day(date + offset)} it puts the Sun, the Earth or the Moon far from where they are");

        static bool IsNear(Vec3 place, Vec3 usual) => (place - usual).Length < MostDisagreement * usual.Length;
    }

    /// <summary>Refuses a date that the file does not hold, by name.</summary>
    internal void Require(CentralBody centre, double date) => PlacesAt(centre, date, 0);

    /// <summary>Whether the file holds every body that a centre needs on a date.</summary>
    internal bool Holds(CentralBody centre, double date) =>
        new[] { Sun, Number(centre), Neighbour(centre) }.All(body => SegmentAt(body, date) is not null);

    /// <summary>A body's position from another in km, by their NAIF numbers, at a date in seconds of TDB from J2000.</summary>
    internal Vec3 Position(int target, int centre, double date, double offset = 0)
    {
        // The steps that both chains share would only cancel, and cost digits.
        List<SpkSegment> toTarget = Chain(target, date + offset), toCentre = Chain(centre, date + offset);
        Vec3 Sum(IEnumerable<SpkSegment> steps) =>
            steps.Aggregate(Vec3.Zero, (sum, step) => sum + file.Position(step, date, offset));
        return Sum(toTarget.Except(toCentre)) - Sum(toCentre.Except(toTarget));
    }

    // In s, good to 30 microseconds, in which the Moon moves 3 cm.
    private static double TdbMinusTt(double date)
    {
        double anomaly = (357.53 + 0.9856003 * date / Epoch.SecondsPerDay) * Math.PI / 180;
        return 0.001657 * Elementary.Sin(anomaly) + 0.000014 * Elementary.Sin(2 * anomaly);
    }

    private static int Number(CentralBody body) =>
        body switch { CentralBody.Earth => Earth, CentralBody.Moon => Moon, _ => Mars };

    private static int Neighbour(CentralBody centre) => centre == CentralBody.Earth ? Moon : Earth;

    private static string NameOf(int body) => body switch
    {
        Sun => "the Sun",
        Moon => "the Moon",
        Earth => "the Earth",
        Mars => "Mars",
        3 => "the barycentre of the Earth and the Moon",
        _ => $"body {body}",
    };

    // A file may reach beyond the years 1 to 9999.
    private static string Day(double date) => Math.Abs(date) < 6e10
        ? new DateTime(2000, 1, 1, 12, 0, 0).AddSeconds(date).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)
        : $"the year {NumberText.Format(Math.Floor(2000 + date / (365.25 * Epoch.SecondsPerDay)))}";

    private SpkSegment? SegmentAt(int body, double date) =>
        file.Segments.LastOrDefault(segment => segment.Target == body && date >= segment.First && date <= segment.Last);

    private List<SpkSegment> Chain(int body, double date)
    {
        List<SpkSegment> chain = [];
        for (; body != Barycentre; body = chain[^1].Centre)
        {
            if (chain.Count == LongestChain) throw file.Damaged("its bodies count from one another in a circle");
            chain.Add(SegmentAt(body, date) ?? throw Missing(body, date));
        }

        return chain;
    }

    private InputException Missing(int body, double date)
    {
        SpkSegment[] own = [.. file.Segments.Where(segment => segment.Target == body)];
        return file.Error(own.Length == 0
            ? $"the file does not hold {NameOf(body)}; use a planetary ephemeris, such as de440s.bsp"
            : $"the file does not hold {NameOf(body)} on {Day(date)}: "
                + $"it runs from {Day(own.Min(segment => segment.First))} to {Day(own.Max(segment => segment.Last))}");
    }
}
