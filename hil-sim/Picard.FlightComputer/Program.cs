namespace Picard.FlightComputer;

internal static class Program
{
    private static int Main() => 2;
}
