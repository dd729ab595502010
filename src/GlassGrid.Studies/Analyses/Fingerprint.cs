using System.Buffers;
using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using GlassGrid.Strength;

namespace GlassGrid.Studies.Analyses;

/// <summary>The key of a piece of work: a hash of its inputs in SI, and of the solver's version.</summary>
internal sealed class Fingerprint
{
    /// <summary>
    /// Rises whenever the same inputs would give other rows, so that no stored work of another version is reused.
    /// </summary>
    public const int SolverVersion = 7;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    public Fingerprint(string kind) => Add(kind).Add(SolverVersion);

    /// <summary>Adds a number. No value counts as NaN, which no input is.</summary>
    public Fingerprint Add(double? value)
    {
        BinaryPrimitives.WriteDoubleLittleEndian(_bytes.GetSpan(sizeof(double)), value ?? double.NaN);
        _bytes.Advance(sizeof(double));
        return this;
    }

    public Fingerprint Add(string? text)
    {
        Add(text?.Length);
        Encoding.UTF8.GetBytes(text, _bytes);
        return this;
    }

    public Fingerprint Add(Material material) => Add(material.ModulusPa).Add(material.Poisson).Add(material.FatigueExponent);

    public override string ToString() => Convert.ToHexStringLower(SHA256.HashData(_bytes.WrittenSpan));
}
