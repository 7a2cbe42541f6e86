using System;
using System.Linq;
using System.Xml;

/// <summary>An element or attribute. With neither a class nor a simple type, it is kept as an XmlElement.</summary>
internal sealed class Term
{
    public Term(string space, string name) => Name = new XmlQualifiedName(name, space);

    public Term(string space, string name, Type record) : this(space, name) => Record = record;

    public Term(string space, string name, SimpleType simple) : this(space, name) => Simple = simple;

    public XmlQualifiedName Name { get; }

    public Type Record { get; }

    public SimpleType Simple { get; }

    public bool IsUntyped => Record == null && Simple == null;

    /// <summary>What a choice holds its simple value as.</summary>
    public Type Storage { get; set; } = typeof(string);

    public bool Nillable { get; set; }

    /// <summary>Here and in Fixed, a qualified name is {namespace}name.</summary>
    public string Default { get; set; }

    public string Fixed { get; set; }

    public string Preset => Default ?? Fixed;
}

/// <summary>A set of namespaces.</summary>
internal sealed class Wildcard
{
    private readonly bool _except;
    private readonly string[] _namespaces;

    private Wildcard(bool except, string[] namespaces)
    {
        _except = except;
        _namespaces = namespaces;
    }

    public static Wildcard Only(params string[] namespaces) => new Wildcard(false, namespaces);

    public static Wildcard Except(params string[] namespaces) => new Wildcard(true, namespaces);

    public bool Admits(string space) => _namespaces.Contains(space) != _except;
}
