using System;
using System.Collections;
using System.Collections.Generic;
using System.Linq;
using System.Xml;
using System.Xml.Schema;

/// <summary>Turns objects into tags.</summary>
internal sealed class DocumentWriter
{
    private static readonly XmlQualifiedName XsiType = new XmlQualifiedName("type", XmlSchema.InstanceNamespace);
    private static readonly XmlQualifiedName XsiNil = new XmlQualifiedName("nil", XmlSchema.InstanceNamespace);
    private static readonly XmlQualifiedName ArrayType = new XmlQualifiedName("arrayType", Dom.SoapEncodingNamespace);
    private static readonly SimpleType AnyText = new SimpleType("string");

    private readonly Model _model;
    private readonly List<object> _records = new List<object>();

    public DocumentWriter(Model model) => _model = model;

    /// <summary>A null is a nil element. Without a declared class, the xsi:type is always written.</summary>
    public Tag TagOf(XmlQualifiedName name, object record, Type declared)
    {
        var tag = new Tag(name);
        if (record == null) return Nil(tag);
        if (_records.Count == Model.MaxDepth) throw new InvalidOperationException(string.Format(Messages.Depth, Model.MaxDepth));
        var shape = _model.ShapeOf(record.GetType());
        if (shape == null || declared?.IsInstanceOfType(record) == false) throw Misplaced(record);
        if (shape.Type != declared) tag.AddAttribute(XsiType, Model.NameOf(shape.Type) ?? throw Misplaced(record));
        _records.Add(record);
        AddAttributes(tag, shape, record);
        var isNil = (record as INillable)?.IsNil == true;
        if (isNil) Nil(tag);
        else if (shape.IsSoapArray) tag.AddAttribute(ArrayType, new XmlQualifiedName($"{shape.ItemType.Name}[{((IList)record).Count}]", shape.ItemType.Namespace));
        // What a class always has, it leaves out when it is nil.
        var items = shape.Fields.ConvertAll(it => it.Kind == FieldKind.Attribute || isNil && it.IsAlwaysWritten ? Array.Empty<object>() : it.ItemsOf(record));
        var written = new int[items.Count];
        foreach (var field in ChildOrder.Of(record, items.Select(it => it.Count)))
        {
            var index = written[field]++;
            AddItem(tag, shape, record, shape.Fields[field], index, items[field][index]);
        }
        _records.RemoveAt(_records.Count - 1);
        return tag;
    }

    private void AddAttributes(Tag tag, Shape shape, object record)
    {
        foreach (var field in shape.Fields.Where(it => it.Kind == FieldKind.Attribute))
        {
            var term = field.Terms[0];
            var value = field.ItemsOf(record).Cast<object>().FirstOrDefault();
            if (value != null) tag.AddAttribute(term.Name, TextOf(tag, term.Simple, value, Original.Of(record, field.Name, 0, value, term.Simple)));
        }
        foreach (var attribute in shape.OtherAttributesOf(record))
        {
            var name = new XmlQualifiedName(attribute.LocalName, attribute.NamespaceURI);
            if (name.Namespace == Dom.XmlnsNamespace || name == XsiNil || name == XsiType) continue;
            tag.AddAttribute(name, TextOf(tag, AnyText, attribute.Value, Original.Of(attribute, null, 0, attribute.Value, AnyText)));
        }
    }

    private void AddItem(Tag parent, Shape shape, object record, Field field, int index, object item)
    {
        var value = item is IChoice choice ? choice.Value : item;
        var term = field.TermOf(item);
        if (term == null || term.IsUntyped)
        {
            if (value is XmlElement || field.IsMixed && value is string) parent.AddContent(value);
            else if (value != null) throw Misplaced(value);
        }
        else if (term.Simple != null)
        {
            var original = Original.Of(record, field.Name, index, item, term.Simple);
            if (field.Kind == FieldKind.Text) parent.AddContent(TextOf(parent, term.Simple, value, original));
            else if (value != null || term.Nillable) parent.AddContent(SimpleTagOf(term, value, original));
        }
        else if (value != null || term.Nillable)
        {
            parent.AddContent(TagOf(term.Name, value, shape.TypeOfChild(term)));
        }
    }

    private Tag SimpleTagOf(Term term, object value, Original original)
    {
        var tag = new Tag(term.Name);
        if (original?.Type != null) tag.AddAttribute(XsiType, original.Type);
        if (original?.Extension != null) AddAttributes(tag, _model.ShapeOf(original.Extension.GetType()), original.Extension);
        if (value == null) return Nil(tag);
        tag.AddContent(TextOf(tag, term.Simple, value, original));
        return tag;
    }

    /// <summary>A string or an XmlQualifiedName. The tag is told of the prefixes that a string needs.</summary>
    private object TextOf(Tag tag, SimpleType type, object value, Original original)
    {
        if (original != null)
        {
            if (original.Namespaces != null) tag.Needs.AddRange(original.Namespaces);
            return original.Text;
        }
        if (value is XmlQualifiedName name) return new XmlQualifiedName(Dom.Escape(name.Name), name.Namespace);
        var text = type.Print(value);
        var isUnnamed = value is Enum && !Enum.IsDefined(value.GetType(), value);
        if (isUnnamed || (type.Item ?? type).Enum != null && text.Contains(EnumText.Unrecognized)) throw new InvalidOperationException(type.CheckSpelling(text));
        foreach (var prefix in type.HoldsNames ? XsdText.Words(text).Select(Prefixes.Of) : Enumerable.Empty<string>())
        {
            var space = prefix == "" ? "" : _model.ResolvePrefix(prefix, _records);
            if (space != null) tag.Needs.Add(new KeyValuePair<string, string>(prefix, space));
        }
        return text;
    }

    private static Tag Nil(Tag tag)
    {
        tag.AddAttribute(XsiNil, "true");
        return tag;
    }

    private static Exception Misplaced(object value) => new InvalidOperationException(string.Format(Messages.UnknownType, value.GetType().Name));
}
