using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Xml;
using System.Xml.Serialization;

/// <summary>A complex type: the fields of a class, and what it demands of them together.</summary>
internal sealed partial class Shape : IEnumerable<Field>
{
    private readonly Dictionary<XmlQualifiedName, Type> _childTypes = new Dictionary<XmlQualifiedName, Type>();
    private string _otherAttributesName;
    private PropertyInfo _otherAttributes;
    private PropertyInfo _prefixes;

    public Type Type { get; private set; }

    public Shape Base { get; private set; }

    public List<Field> Fields { get; } = new List<Field>();

    public List<Rule> Rules { get; } = new List<Rule>();

    /// <summary>Whether children may come in any order.</summary>
    public bool IsUnordered { get; private set; }

    public bool HasLooseOrder => IsUnordered && Fields.Exists(it => it.IsList || it.Wildcards.Length > 0);

    public Wildcard OtherAttributes { get; private set; }

    public HashSet<XmlQualifiedName> IgnoredElements { get; } = new HashSet<XmlQualifiedName>();

    public HashSet<XmlQualifiedName> IgnoredAttributes { get; } = new HashSet<XmlQualifiedName>();

    /// <summary>What soapenc:arrayType says before the count. Null unless it is a SOAP-encoded array.</summary>
    public XmlQualifiedName ItemType { get; private set; }

    public bool IsSoapArray => ItemType != null;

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

    public Shape ArrayOf(string space, string itemType)
    {
        ItemType = new XmlQualifiedName(itemType, space);
        return this;
    }

    /// <summary>A restriction declares this child with a subclass of what its property holds.</summary>
    public Shape Narrowing(string space, string name, Type type)
    {
        _childTypes[new XmlQualifiedName(name, space)] = type;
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
        Type = type;
        Base = inherited;
        // Before .NET 7, asking for one property by name changes the order in which XmlSerializer finds and writes them.
        var properties = type.GetProperties().ToLookup(property => property.Name);
        foreach (var field in Fields) field.Bind(type, properties);
        _otherAttributes = properties[_otherAttributesName].FirstOrDefault();
        _prefixes = properties["Xmlns"].FirstOrDefault();
        if (inherited == null) return this;
        var fields = inherited.Fields.Select(field => this[field.Name] ?? field).Union(Fields).ToList();
        Fields.Clear();
        Fields.AddRange(fields);
        Rules.InsertRange(0, inherited.Rules);
        return this;
    }

    /// <summary>The class that a child has here if it has no xsi:type.</summary>
    public Type TypeOfChild(Term child) => _childTypes.TryGetValue(child.Name, out var type) ? type : child.Record;

    /// <summary>
    /// The field for a child, or -1: the next that has this name and room for it; failing that, or if it still needs one,
    /// a wildcard. The last resort is a list that is full, which validation reports.
    /// </summary>
    public int IndexFor(XmlQualifiedName name, int position, int[] counts)
    {
        int wildcard = -1, full = -1;
        for (var index = IsUnordered ? 0 : position; index < counts.Length; index++)
        {
            var field = Fields[index];
            if (!field.IsChild || field.TermFor(name) == null) continue;
            if (counts[index] >= field.Max) full = field.IsList ? index : full;
            else if (field.Declares(name) || counts[index] < field.Min && !IsUnordered) return index;
            else if (wildcard < 0) wildcard = index;
        }
        return wildcard >= 0 ? wildcard : full;
    }

    /// <summary>Null if its class keeps none.</summary>
    public XmlSerializerNamespaces DeclaredPrefixesOf(object record)
    {
        if (_prefixes != null && _prefixes.GetValue(record) == null) _prefixes.SetValue(record, new XmlSerializerNamespaces());
        return (XmlSerializerNamespaces)_prefixes?.GetValue(record);
    }

    public ICollection<XmlAttribute> OtherAttributesOf(object record) =>
        (ICollection<XmlAttribute>)_otherAttributes?.GetValue(record) ?? Array.Empty<XmlAttribute>();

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
