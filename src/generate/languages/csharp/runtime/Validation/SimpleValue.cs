using System;
using System.Collections.Generic;
using System.Xml;
using Internal;

/// <summary>A simple type of the schema, by which to check a single value.</summary>
public sealed class SimpleValue
{
    private readonly SimpleType _type;

    internal SimpleValue(SimpleType type) => _type = type;

    /// <summary>The constraint that a text breaks; empty if it is valid. A qualified name needs the prefixes.</summary>
    public IReadOnlyList<Violation> Validate(string text, IXmlNamespaceResolver prefixes = null)
    {
        var fault = _type.Check(text ?? throw new ArgumentNullException(nameof(text)), prefix => prefixes?.LookupNamespace(prefix));
        return fault == null ? Array.Empty<Violation>() : new[] { new Violation("", text, fault) };
    }

    /// <summary>The text with its white space as the type has it. In a union, the first member that accepts it decides.</summary>
    public string Normalize(string text) => (_type.MemberFor(text, prefix => null) ?? _type).Normalize(text);
}
