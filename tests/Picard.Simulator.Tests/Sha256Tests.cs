using System.Security.Cryptography;
using Picard.Simulation;

namespace Picard.Simulator.Tests;

public class Sha256Tests
{
    [Fact]
    public void The_running_hash_is_the_standard_one_however_often_it_is_read()
    {
        byte[] bytes = new byte[10_000];
        new Random(1).NextBytes(bytes);
        Sha256 hash = new Sha256().Add("abc");

        Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", hash.Hex); // FIPS 180-4's example.
        Assert.Equal(SHA256.HashData([.. "abc"u8, .. bytes]), hash.Add(new MemoryStream(bytes)).Bytes);
    }
}
