using System.Runtime.InteropServices;
using Picard.Ground.Gravity;
using Picard.Ground.Text;
using static Picard.Onboard.Native.Pointers;

namespace Picard.Onboard.Native;

/// <summary>The one function of picard.h that reads a file. It is for start-up, and is all that uses Picard.Ground.</summary>
internal static unsafe class FileExports
{
    [UnmanagedCallersOnly(EntryPoint = Export.Prefix + "field_load")]
    public static Status LoadField(byte* path, int degree, double mu, double radius, nint* field, byte* warnings, nuint room)
    {
        var request = new GravityRequest
        {
            Degree = degree == -1 ? null : degree,
            Mu = mu == 0 ? null : mu,
            Radius = radius == 0 ? null : radius,
        };
        WriteText(warnings, room, default);
        return StartupExports.Create(Given(path), field, (path: (nint)path, request, warnings: (nint)warnings, room), static a =>
        {
            GravityModel model = Load(Marshal.PtrToStringUTF8(a.path)!, a.request);
            WriteText((byte*)a.warnings, a.room, string.Join('\n', model.Warnings));
            return model.Field;
        });
    }

    private static GravityModel Load(string path, GravityRequest request)
    {
        try
        {
            // To the command line that name means standard input, which is the host's.
            return GravityModel.Load(path == "-" ? "./-" : path, request with { Names = new("degree", "mu", "radius") });
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            throw new ArgumentException(error.Message, error);
        }
    }
}
