using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Reflection;
using System.Xml;

internal enum FieldKind
{
    Attribute,
    Text,
    Element,
    Choice,
}

/// <summary>A property of a generated class, and what may stand for it in XML.</summary>
internal sealed class Field
{
    public const int Unbounded = int.MaxValue;

    private Dictionary<XmlQualifiedName, Term> _termsByName;
    private PropertyInfo _storage;
    private PropertyInfo _specified;
    private Type _itemType;

    private Field(FieldKind kind, string name, int min, int max, params Term[] terms)
    {
        Kind = kind;
        Name = name;
        Min = min;
        Max = max;
        Terms = terms;
    }

    public FieldKind Kind { get; }

    public string Name { get; }

    public int Min { get; }

    public int Max { get; }

    /// <summary>Those of a choice are in the order of its enum.</summary>
    public Term[] Terms { get; }

    public Wildcard[] Wildcards { get; private set; } = Array.Empty<Wildcard>();

    public bool IsMixed { get; private set; }

    /// <summary>The property that keeps its text, if the one called Name is a view of that.</summary>
    public string TextName { get; private set; }

    public bool IsChild => Kind == FieldKind.Element || Kind == FieldKind.Choice;

    public bool IsList { get; private set; }

    /// <summary>Whether the class has a value for it even if the document has none.</summary>
    public bool IsAlwaysWritten { get; private set; }

    public static Field Attribute(string name, int min, Term term) => new Field(FieldKind.Attribute, name, min, 1, term);

    public static Field Text(string name, SimpleType type) => new Field(FieldKind.Text, name, 1, 1, new Term("", "", type));

    public static Field Element(string name, int min, int max, Term term) => new Field(FieldKind.Element, name, min, max, term);

    public static Field Choice(string name, int min, int max, params Term[] terms) => new Field(FieldKind.Choice, name, min, max, terms);

    /// <summary>The items of a SOAP-encoded array, which is their list itself.</summary>
    public static Field Items(Term term) => new Field(FieldKind.Element, null, 0, Unbounded, term) { IsList = true };

    public Field In(string textName)
    {
        TextName = textName;
        return this;
    }

    public Field Or(params Wildcard[] wildcards)
    {
        Wildcards = wildcards;
        return this;
    }

    public Field Mixed()
    {
        IsMixed = true;
        return this;
    }

    public void Bind(Type owner, ILookup<string, PropertyInfo> properties)
    {
        if (Name == null)
        {
            _itemType = owner.BaseType.GetGenericArguments()[0];
            return;
        }
        _termsByName = Terms.ToDictionary(term => term.Name);
        _storage = properties[TextName ?? Name].First();
        _specified = properties[_storage.Name + "Specified"].FirstOrDefault();
        var type = _storage.PropertyType;
        IsList = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(List<>);
        _itemType = IsList ? type.GetGenericArguments()[0] : type;
        if (IsList || Min == 0 || Kind == FieldKind.Choice) return;
        var cannotBeNull = type.IsValueType && Nullable.GetUnderlyingType(type) == null;
        IsAlwaysWritten = Kind == FieldKind.Attribute && Terms[0].Fixed != null || cannotBeNull || IsNullNil(Terms[0]);
    }

    public Term TermFor(XmlQualifiedName name)
    {
        if (Name == null) return Terms[0];
        if (_termsByName.TryGetValue(name, out var term)) return term;
        return Wildcards.Any(it => it.Admits(name.Namespace)) ? new Term(name.Namespace, name.Name) : null;
    }

    public bool Declares(XmlQualifiedName name) => Name == null || _termsByName.ContainsKey(name);

    /// <summary>The declaration of an item that it holds. In a choice, text and XmlElements have none.</summary>
    public Term TermOf(object item)
    {
        if (Kind != FieldKind.Choice) return Terms[0];
        return item is IChoice choice
            ? Terms.Where(it => !it.IsUntyped).ElementAtOrDefault(choice.Ordinal)
            : Array.Find(Terms, it => it.Record?.IsInstanceOfType(item) == true);
    }

    /// <summary>What it holds a simple value as.</summary>
    public Type StorageOf(Term term) => Kind == FieldKind.Choice ? term.Storage : _itemType;

    /// <summary>Sets it, or adds to its list. Without a term, the value is text in mixed content.</summary>
    public void Add(object record, Term term, object value, Original original = null)
    {
        var isNamed = typeof(IChoice).IsAssignableFrom(_itemType);
        var item = isNamed ? Activator.CreateInstance(_itemType, ChoiceNameOf(term), value) : value;
        var index = 0;
        if (IsList) index = ((IList)(Name == null ? record : _storage.GetValue(record))).Add(item);
        else _storage.SetValue(record, item);
        _specified?.SetValue(record, true);
        if (isNamed) original?.KeepFor(item, null, 0);
        else original?.KeepFor(record, Name, index);
    }

    /// <summary>What will be written for it. A nil element may be null.</summary>
    public IList ItemsOf(object record)
    {
        var value = Name == null ? record : _storage.GetValue(record);
        if (IsList) return (IList)value ?? Array.Empty<object>();
        if (value == null && Kind == FieldKind.Attribute && IsAlwaysWritten) value = FixedValue();
        var isPresent = value != null || (_specified == null ? IsAlwaysWritten && IsNullNil(Terms[0]) : (bool)_specified.GetValue(record));
        return isPresent ? new[] { value } : Array.Empty<object>();
    }

    private object FixedValue() => Terms[0].Simple.Primitive == Primitive.QName ? Prefixes.Unfold(Terms[0].Fixed) : (object)Terms[0].Fixed;

    private object ChoiceNameOf(Term term)
    {
        var names = _itemType.GetGenericArguments()[0];
        if (term == null || term.IsUntyped) return EnumText.Of(names).Find(term == null ? "##text:" : "##any:");
        return Enum.ToObject(names, Terms.Where(it => !it.IsUntyped).TakeWhile(it => it != term).Count());
    }

    private static bool IsNullNil(Term term) => term.Nillable && !term.IsUntyped && !typeof(INillable).IsAssignableFrom(term.Record);
}
