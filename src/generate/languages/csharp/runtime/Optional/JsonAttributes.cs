// Stand-ins, so that the classes also build where System.Text.Json is not part of the platform.
#if !NETCOREAPP3_0_OR_GREATER
using System;

[AttributeUsage(AttributeTargets.Property)]
internal sealed class JsonPropertyNameAttribute : Attribute
{
    public JsonPropertyNameAttribute(string name) => Name = name;

    public string Name { get; }
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class JsonIgnoreAttribute : Attribute
{
}
#endif
