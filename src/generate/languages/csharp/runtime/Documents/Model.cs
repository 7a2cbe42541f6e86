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
    /// <summary>Reading, writing and validating recurse, and a stack overflow cannot be caught.</summary>
    public const int MaxDepth = 256;

    private readonly Term[] _roots;
    private readonly Dictionary<XmlQualifiedName, Term> _rootsByName;
    private readonly Dictionary<Type, Func<Shape>> _recipes;
    private readonly ConcurrentDictionary<Type, Shape> _shapes = new ConcurrentDictionary<Type, Shape>();
    private readonly Lazy<ILookup<XmlQualifiedName, Type>> _typesByName;

    public Model(Dictionary<string, string> prefixes, Term[] roots, Dictionary<Type, Func<Shape>> shapes)
    {
        Prefixes = prefixes;
        _roots = roots;
        _rootsByName = roots.ToDictionary(root => root.Name);
        _recipes = shapes;
        _typesByName = new Lazy<ILookup<XmlQualifiedName, Type>>(() => shapes.Keys.Where(it => NameOf(it) != null).ToLookup(NameOf));
    }

    /// <summary>The namespaces of the schema, by their prefixes.</summary>
    public Dictionary<string, string> Prefixes { get; }

    /// <summary>Whether the root's namespace is written as the default one.</summary>
    public bool UsesDefaultNamespace { get; set; }

    /// <summary>The model of a schema that has several packages.</summary>
    public static Model Join(Dictionary<string, string> prefixes, bool usesDefaultNamespace, params Model[] parts)
    {
        var recipes = parts.SelectMany(it => it._recipes).ToDictionary(it => it.Key, it => it.Value);
        return new Model(prefixes, parts.SelectMany(it => it._roots).ToArray(), recipes) { UsesDefaultNamespace = usesDefaultNamespace };
    }

    /// <summary>What xsi:type calls a class, or null.</summary>
    public static XmlQualifiedName NameOf(Type type)
    {
        var name = type.GetCustomAttribute<XmlTypeAttribute>(false);
        return name?.AnonymousType == false ? new XmlQualifiedName(Dom.Escape(name.TypeName), name.Namespace) : null;
    }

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

    /// <summary>The class that an xsi:type names, or null.</summary>
    public Type TypeCalled(XmlQualifiedName name) => name == null ? null : _typesByName.Value[name].FirstOrDefault();

    /// <summary>By the declarations of the last of the records that has the prefix, or else those of the schema.</summary>
    public string ResolvePrefix(string prefix, IEnumerable<object> records)
    {
        var declared = records.SelectMany(record => ShapeOf(record.GetType()).PrefixesOf(record)).LastOrDefault(it => it.Name == prefix);
        return declared?.Namespace ?? (Prefixes.TryGetValue(prefix, out var space) ? space : prefix == "xml" ? Dom.XmlNamespace : null);
    }

    private Shape CreateShape(Type type)
    {
        var home = _recipes.ContainsKey(type) ? this : ModelBeside(type);
        return home != null && home._recipes.TryGetValue(type, out var recipe) ? recipe().Complete(type, ShapeOf(type.BaseType)) : ShapeOf(type.BaseType);
    }

    /// <summary>A package does not know those that derive from its classes.</summary>
    private static Model ModelBeside(Type type) =>
        type.Assembly.GetType(type.Namespace + ".XmlModel")?.GetField("Instance")?.GetValue(null) as Model;
}
