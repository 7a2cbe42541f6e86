using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Xml;
using System.Xml.Serialization;

/// <summary>A complex type: the fields of a class, and what it demands of them together.</summary>
internal sealed class Shape : IEnumerable<Field>
{
    private string _otherAttributesName;
    private PropertyInfo _otherAttributes;
    private PropertyInfo _prefixes;

    public List<Field> Fields { get; } = new List<Field>();

    public List<Rule> Rules { get; } = new List<Rule>();

    /// <summary>Whether children may come in any order.</summary>
    public bool IsUnordered { get; private set; }

    public Wildcard OtherAttributes { get; private set; }

    public HashSet<XmlQualifiedName> IgnoredElements { get; } = new HashSet<XmlQualifiedName>();

    public HashSet<XmlQualifiedName> IgnoredAttributes { get; } = new HashSet<XmlQualifiedName>();

    public bool IsSoapArray => Fields.Count == 1 && Fields[0].Name == null;

    public Field this[string name] => Fields.Find(field => field.Name == name);

    public void Add(Field field) => Fields.Add(field);

    public void Add(Rule rule) => Rules.Add(rule);

    public Shape Unordered()
    {
        IsUnordered = true;
        return this;
    }

    public Shape WithOtherAttributes(string name, Wildcard wildcard)
    {
        _otherAttributesName = name;
        OtherAttributes = wildcard;
        return this;
    }

    public Shape IgnoringElement(string space, string name)
    {
        IgnoredElements.Add(new XmlQualifiedName(name, space));
        return this;
    }

    public Shape IgnoringAttribute(string space, string name)
    {
        IgnoredAttributes.Add(new XmlQualifiedName(name, space));
        return this;
    }

    /// <summary>Adds what its class inherits. A field of the same name takes the place of the inherited one.</summary>
    public Shape Complete(Type type, Shape inherited)
    {
        // Before .NET 7, asking for one property by name changes the order in which XmlSerializer finds and writes them.
        var properties = type.GetProperties().ToLookup(property => property.Name);
        foreach (var field in Fields) field.Bind(properties);
        _otherAttributes = properties[_otherAttributesName].FirstOrDefault();
        _prefixes = properties["Xmlns"].FirstOrDefault();
        if (inherited == null) return this;
        var fields = inherited.Fields.Select(field => this[field.Name] ?? field).Union(Fields).ToList();
        Fields.Clear();
        Fields.AddRange(fields);
        Rules.InsertRange(0, inherited.Rules);
        return this;
    }

    public IEnumerable<XmlAttribute> OtherAttributesOf(object record) =>
        (IEnumerable<XmlAttribute>)_otherAttributes?.GetValue(record) ?? Array.Empty<XmlAttribute>();

    /// <summary>Each has the prefix as its name.</summary>
    public XmlQualifiedName[] PrefixesOf(object record) =>
        ((XmlSerializerNamespaces)_prefixes?.GetValue(record))?.ToArray() ?? Array.Empty<XmlQualifiedName>();

    public IEnumerator<Field> GetEnumerator() => Fields.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>What bounds on single fields cannot say. A group is the names of fields, with spaces between them.</summary>
internal sealed class Rule
{
    private Rule(bool isExclusive, string[] groups)
    {
        IsExclusive = isExclusive;
        Groups = groups.Select(XsdText.Words).ToArray();
    }

    public bool IsExclusive { get; }

    public string[][] Groups { get; }

    /// <summary>At most one of the groups has a field that is present.</summary>
    public static Rule Exclusive(params string[] groups) => new Rule(true, groups);

    /// <summary>One of the first group is present: always, or if one of the second is.</summary>
    public static Rule Required(string anyOf, string when = "") => new Rule(false, new[] { anyOf, when });
}
