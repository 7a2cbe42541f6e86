using System;
using System.Collections;
using System.Collections.Generic;
using System.ComponentModel.DataAnnotations;
using System.Linq;
using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using System.Xml.Serialization;

/// <summary>A value with its element's name. A null name marks text, and a null value marks nil.</summary>
public sealed class XmlItem
{
    public XName Name { get; set; }
    public object Value { get; set; }
}

/// <summary>The base of all generated classes. It reads and writes them for XmlSerializer.</summary>
public abstract class XmlRecord : IXmlSerializable, IValidatableObject
{
    /// <summary>Whether the element has xsi:nil.</summary>
    public bool IsNil { get; set; }

    /// <summary>Namespace declarations, and the attributes that have no property.</summary>
    public List<XAttribute> OtherAttributes { get; } = new List<XAttribute>();

    internal virtual XName XmlTypeName => null;

    internal virtual IEnumerable<XmlField> XmlFields() => Enumerable.Empty<XmlField>();

    internal virtual IEnumerable<string> BrokenRules() => Enumerable.Empty<string>();

    internal bool Has(params string[] names) => XmlFields().Any(it => names.Contains(it.Property) && it.Values(this).Any());

    /// <summary>Every broken constraint, here or below, with its path as the member name.</summary>
    public IEnumerable<ValidationResult> Validate(ValidationContext context = null) => Check(GetType().Name);

    internal IEnumerable<ValidationResult> Check(string path) => XmlFields()
        .Where(field => !IsNil || field.Attribute != null)
        .SelectMany(field => field.Check(this, $"{path}.{field.Property}"))
        .Concat(BrokenRules().Where(_ => !IsNil).Select(message => new ValidationResult(message, new[] { path })));

    XmlSchema IXmlSerializable.GetSchema() => null;

    void IXmlSerializable.ReadXml(XmlReader reader)
    {
        Read((XElement)XNode.ReadFrom(reader), 0);
        XmlDocuments.Enforce(Check(GetType().Name));
    }

    void IXmlSerializable.WriteXml(XmlWriter writer)
    {
        XmlDocuments.Enforce(Check(GetType().Name));
        var element = new XElement("content");
        Write(element);
        foreach (var it in element.Attributes()) writer.WriteAttributeString(it.Name.LocalName, it.Name.NamespaceName, it.Value);
        foreach (var node in element.Nodes()) node.WriteTo(writer);
    }

    internal void Read(XElement element, int depth)
    {
        if (depth > XmlDocuments.MaxDepth) throw new XmlException(SimpleType.Say(Messages.UnexpectedElement, element.Name));
        var fields = XmlFields().ToList();
        foreach (var attribute in element.Attributes())
        {
            var field = fields.Find(it => it.Attribute == attribute.Name);
            if (field != null) field.Add(this, null, attribute.Value);
            else if (attribute.Name == XmlElementRule.Nil) IsNil = (bool)attribute;
            else if (attribute.Name != XmlElementRule.XsiType) OtherAttributes.Add(new XAttribute(attribute));
        }
        var simple = fields.Find(it => it.Attribute == null && it.Type != null);
        if (simple != null && !element.HasElements)
        {
            simple.Add(this, null, element.Value);
            return;
        }
        var position = 0;
        foreach (var node in element.Nodes())
        {
            if (node is XElement child)
            {
                Predicate<XmlField> takes = it => it.Takes(this, child.Name);
                position = fields.FindIndex(position, takes);
                if (position < 0) position = fields.FindIndex(takes);
                if (position < 0) throw new XmlException(SimpleType.Say(Messages.UnexpectedElement, child.Name));
                var rule = fields[position].RuleFor(child.Name);
                fields[position].Add(this, child.Name, rule.Read(child, depth + 1));
                if (rule.Simple != null) AdoptPrefixes(child);
            }
            else if (node is XText text)
            {
                var mixed = fields.Find(it => it.Mixed);
                if (mixed != null) mixed.Add(this, null, text.Value);
                else if (text.Value.Trim().Length > 0) throw new XmlException(Messages.UnexpectedText);
            }
        }
    }

    // The child's text may be a QName that needs them.
    void AdoptPrefixes(XElement child) => OtherAttributes.AddRange(child.Attributes()
        .Where(it => it.Name.Namespace == XNamespace.Xmlns && OtherAttributes.All(own => own.Name != it.Name))
        .Select(it => new XAttribute(it)).ToList());

    internal void Write(XElement element)
    {
        element.Add(OtherAttributes.Select(it => new XAttribute(it)));
        if (IsNil) element.SetAttributeValue(XmlElementRule.Nil, true);
        foreach (var field in XmlFields())
        {
            foreach (var item in field.Values(this))
            {
                if (field.Attribute != null) element.SetAttributeValue(field.Attribute, item.Value);
                else if (item.Name == null) element.Add(item.Value);
                else field.RuleFor(item.Name).Write(element, item.Value);
            }
        }
    }
}

/// <summary>How one property stands in XML.</summary>
internal sealed class XmlField
{
    public string Property, Fixed;
    public XName Attribute;
    public SimpleType Type;
    public XmlElementRule[] Elements = { };
    public bool Wildcard, Mixed, Named;
    public int Min, Max = int.MaxValue;

    public XmlElementRule RuleFor(XName name) => Array.Find(Elements, it => it.Name == name) ?? new XmlElementRule { Name = name };

    public bool Takes(XmlRecord owner, XName name) =>
        (Wildcard || Elements.Any(it => it.Name == name)) && (Mixed || Max == int.MaxValue || Held(owner).Count < Max);

    IList Held(XmlRecord owner)
    {
        var value = owner.GetType().GetProperty(Property).GetValue(owner);
        return value as IList ?? (value == null ? new object[0] : new[] { value });
    }

    public IEnumerable<XmlItem> Values(XmlRecord owner) => Held(owner).Cast<object>()
        .Select(it => it as XmlItem ?? new XmlItem { Name = (it as XElement)?.Name ?? Elements.FirstOrDefault()?.Name, Value = it });

    public void Add(XmlRecord owner, XName name, object value)
    {
        var property = owner.GetType().GetProperty(Property);
        if (Named) value = new XmlItem { Name = name, Value = value };
        if (property.GetValue(owner) is IList list) list.Add(value);
        else property.SetValue(owner, value);
    }

    public IEnumerable<ValidationResult> Check(XmlRecord owner, string path)
    {
        var items = Values(owner).Where(it => !Mixed || it.Name != null).ToList();
        if (items.Count < Min) return new[] { new ValidationResult(SimpleType.Say(Messages.MinOccurs, Min), new[] { path }) };
        if (items.Count > Max) return new[] { new ValidationResult(SimpleType.Say(Messages.MaxOccurs, Max), new[] { path }) };
        return items.SelectMany((it, index) =>
            (Type == null ? RuleFor(it.Name) : new XmlElementRule { Simple = Type, Fixed = Fixed })
                .Check(it.Value, Max > 1 ? $"{path}[{index}]" : path));
    }
}
