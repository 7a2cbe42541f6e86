using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Xml;
using System.Xml.Serialization;

/// <summary>What the schema says beyond the attributes of the classes. Shapes are made when first needed.</summary>
internal sealed partial class Model
{
    /// <summary>XmlSerializer recurses, and a stack overflow cannot be caught.</summary>
    public const int MaxDepth = 256;

    private readonly Term[] _roots;
    private readonly Dictionary<XmlQualifiedName, Term> _rootsByName;
    private readonly Dictionary<Type, Func<Shape>> _recipes;
    private readonly ConcurrentDictionary<Type, Shape> _shapes = new ConcurrentDictionary<Type, Shape>();
    private readonly ConcurrentDictionary<Type, Dictionary<XmlQualifiedName, Type>> _families =
        new ConcurrentDictionary<Type, Dictionary<XmlQualifiedName, Type>>();

    public Model(Dictionary<string, string> prefixes, Term[] roots, Dictionary<Type, Func<Shape>> shapes)
    {
        Prefixes = prefixes;
        _roots = roots;
        _rootsByName = roots.ToDictionary(root => root.Name);
        _recipes = shapes;
    }

    /// <summary>The namespaces to declare, by their prefixes.</summary>
    public Dictionary<string, string> Prefixes { get; }

    /// <summary>Whether names in no namespace may occur, which a default namespace would get in the way of.</summary>
    public bool HasBareNames { get; set; }

    public Term RootCalled(XmlQualifiedName name) => _rootsByName.TryGetValue(name, out var root) ? root : null;

    /// <summary>The first root that has the class of the value, or else that of its nearest base.</summary>
    public RootElement RootOf(object value)
    {
        if (value == null) throw new ArgumentNullException(nameof(value));
        if (value is RootElement given) return given;
        if (value is XmlElement element) return new RootElement(new XmlQualifiedName(element.LocalName, element.NamespaceURI), value);
        for (var type = value.GetType(); type != null; type = type.BaseType)
        {
            var root = Array.Find(_roots, it => it.Record == type);
            if (root != null) return new RootElement(root.Name, value);
        }
        throw new ArgumentException(string.Format(Messages.UnknownType, value.GetType().Name), nameof(value));
    }

    /// <summary>Null unless it is a generated class, or derives from one.</summary>
    public Shape ShapeOf(Type type) => type == null ? null : _shapes.GetOrAdd(type, CreateShape);

    /// <summary>The class that an xsi:type names, if it may stand for the declared one.</summary>
    public Type Substitute(Type declared, XmlQualifiedName name) =>
        _families.GetOrAdd(declared, FamilyOf).TryGetValue(name, out var type) ? type : null;

    private static Dictionary<XmlQualifiedName, Type> FamilyOf(Type declared)
    {
        var family = new Dictionary<XmlQualifiedName, Type>();
        foreach (var type in declared.GetCustomAttributes<XmlIncludeAttribute>(false).Select(it => it.Type).Concat(new[] { declared }))
        {
            var name = type.GetCustomAttribute<XmlTypeAttribute>(false);
            if (name?.AnonymousType == false) family[new XmlQualifiedName(XmlConvert.EncodeLocalName(name.TypeName), name.Namespace)] = type;
        }
        return family;
    }

    private Shape CreateShape(Type type) =>
        _recipes.TryGetValue(type, out var recipe) ? recipe().Complete(type, ShapeOf(type.BaseType)) : ShapeOf(type.BaseType);
}
