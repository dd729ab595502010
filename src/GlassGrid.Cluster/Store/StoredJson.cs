using System.Buffers;
using System.Text.Json;
using System.Text.Json.Serialization;
using GlassGrid.Cluster.Runs;
using GlassGrid.Cluster.Schedules;
using GlassGrid.Cluster.Submissions;
using Orleans.Storage;

namespace GlassGrid.Cluster.Store;

/// <summary>How a cluster stores everything: as <c>{"format": 1, "value": ...}</c>, with no names of .NET types.</summary>
internal sealed class StoredJson : IGrainStorageSerializer
{
    public const int Format = 1;

    public static byte[] Write<T>(T value)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.WriteNumber("format", Format);
            json.WritePropertyName("value");
            JsonSerializer.Serialize(json, value, typeof(T), StoredTypes.Default);
            json.WriteEndObject();
        }

        return bytes.WrittenSpan.ToArray();
    }

    public static T Read<T>(ReadOnlyMemory<byte> bytes)
    {
        using var json = JsonDocument.Parse(bytes);
        int format = json.RootElement.GetProperty("format").GetInt32();
        if (format > Format)
        {
            throw new ClusterException(
                $"the cluster's state has format version {format}, from a later GlassGrid; upgrade this one");
        }

        return (T)json.RootElement.GetProperty("value").Deserialize(typeof(T), StoredTypes.Default)!;
    }

    public BinaryData Serialize<T>(T? input) => new(Write(input));

    public T Deserialize<T>(BinaryData input) => Read<T>(input);
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(RunState))]
[JsonSerializable(typeof(RegistryState))]
[JsonSerializable(typeof(ScheduleState))]
[JsonSerializable(typeof(Submission))]
[JsonSerializable(typeof(SiloHeartbeat))]
internal sealed partial class StoredTypes : JsonSerializerContext;
