using System;
using System.Collections.Generic;
using System.Linq;
using System.Xml;
using System.Xml.Schema;

/// <summary>One walk through an object and all that it holds, in search of violations.</summary>
internal sealed class Inspection
{
    private readonly Model _model;
    private readonly List<Violation> _violations = new List<Violation>();
    private readonly List<string> _path = new List<string>();
    private readonly List<object> _records = new List<object>();

    public Inspection(Model model) => _model = model;

    public IReadOnlyList<Violation> Run(object value)
    {
        if (value == null) throw new ArgumentNullException(nameof(value));
        if (!(value is RootElement || value is XmlElement))
        {
            CheckRecord(value, null);
            return _violations;
        }
        var root = _model.RootOf(value);
        var term = _model.RootCalled(root.Name);
        if (term == null) Report(null, Messages.UnexpectedElement, root.Name);
        else if (term.Simple != null && root.Value is XmlElement element) CheckSimpleRoot(term, element);
        else CheckItem(term, root.Value, isElement: true);
        return _violations;
    }

    private void CheckSimpleRoot(Term term, XmlElement element)
    {
        var child = element.ChildNodes.OfType<XmlElement>().FirstOrDefault();
        if (child != null) Report(null, Messages.UnexpectedElement, child.Name);
        else if (Dom.IsNil(element)) CheckItem(term, null, isElement: true);
        else if (element.InnerText != "" || term.Preset == null) CheckText(term.Simple, element.InnerText, term.Fixed, element.GetNamespaceOfPrefix);
    }

    private void CheckRecord(object record, Term element)
    {
        var shape = _model.ShapeOf(record.GetType()) ?? throw new ArgumentException(string.Format(Messages.UnknownType, record.GetType().Name));
        if (_records.Count == Model.MaxDepth) throw new InvalidOperationException(string.Format(Messages.Depth, Model.MaxDepth));
        _records.Add(record);
        var isNil = (record as INillable)?.IsNil == true;
        if (isNil && element?.Nillable == false) Report(null, Messages.Nil);
        foreach (var field in shape.Fields)
        {
            _path.Add(field.Name == null ? "" : "." + field.Name);
            if (isNil && field.Kind != FieldKind.Attribute) CheckAbsent(field, record);
            else if (field.Kind == FieldKind.Text) CheckContent(field, record, element);
            else CheckField(field, record);
            _path.RemoveAt(_path.Count - 1);
        }
        if (!isNil) shape.Rules.ForEach(rule => CheckRule(rule, shape, record));
        CheckOtherAttributes(shape, record);
        _records.RemoveAt(_records.Count - 1);
    }

    private void CheckAbsent(Field field, object record)
    {
        var items = field.ItemsOf(record).Cast<object>();
        // What a class always has, it leaves out when it is nil.
        if (field.IsAlwaysWritten || !items.Any(item => field.IsChild || !"".Equals(TextOf(field.Terms[0].Simple, item)))) return;
        Report(null, field.IsChild ? Messages.UnexpectedElement : Messages.UnexpectedText, field.Name);
    }

    /// <summary>Simple content, whose default and fixed value are those of the element.</summary>
    private void CheckContent(Field field, object record, Term element)
    {
        var value = field.ItemsOf(record).Cast<object>().FirstOrDefault();
        var isEmpty = value == null || value.Equals("");
        if (isEmpty && element?.Preset != null) return;
        if (value == null) Report(null, Messages.Required);
        else CheckValue(field.Terms[0].Simple, value, element?.Fixed);
    }

    private void CheckField(Field field, object record)
    {
        var items = field.ItemsOf(record);
        var count = 0;
        for (var index = 0; index < items.Count; index++)
        {
            _path.Add(field.IsList ? $"[{index}]" : "");
            if (field.Kind == FieldKind.Choice) count += CheckChoice(field, items[index]) ? 1 : 0;
            else CheckItem(field.Terms[0], items[index], field.IsChild, anyName: field.Name == null);
            _path.RemoveAt(_path.Count - 1);
        }
        var fault = OccursAttribute.Check(field.Kind == FieldKind.Choice ? count : items.Count, field.Min, field.Max);
        if (fault != null) Report(null, "{0}", field.IsList || items.Count > 0 ? fault : Messages.Required);
    }

    /// <returns>Whether the item counts as an element.</returns>
    private bool CheckChoice(Field field, object item)
    {
        var choice = item as IChoice;
        var value = choice == null ? item : choice.Value;
        var term = choice == null
            ? Array.Find(field.Terms, it => it.Record?.IsInstanceOfType(value) == true)
            : field.Terms.Where(it => !it.IsUntyped).ElementAtOrDefault(choice.Ordinal);
        if (term == null && field.IsMixed && value is string) return false;
        if (term == null && value is XmlElement element)
        {
            var name = new XmlQualifiedName(element.LocalName, element.NamespaceURI);
            if (field.TermFor(name) == null) Report(null, Messages.UnexpectedElement, name);
        }
        else if (term != null)
        {
            CheckItem(term, value, isElement: true);
        }
        else
        {
            Report(null, value == null ? Messages.Required : Messages.UnknownType, value?.GetType().Name);
        }
        return true;
    }

    private void CheckItem(Term term, object value, bool isElement, bool anyName = false)
    {
        if (value == null)
        {
            if (!term.Nillable) Report(null, Messages.Nil);
        }
        else if (term.Simple != null)
        {
            if (!isElement || term.Preset == null || !value.Equals("")) CheckValue(term.Simple, value, term.Fixed);
        }
        else if (!(term.Record ?? typeof(XmlElement)).IsInstanceOfType(value))
        {
            Report(null, Messages.UnknownType, value.GetType().Name);
        }
        else if (value is XmlElement element)
        {
            var name = new XmlQualifiedName(element.LocalName, element.NamespaceURI);
            if (!anyName && name != term.Name) Report(null, Messages.UnexpectedElement, name);
        }
        else
        {
            CheckRecord(value, term);
        }
    }

    private void CheckValue(SimpleType type, object value, string fixedValue)
    {
        // XmlSerializer unescapes a name as it reads it, and escapes it as it writes.
        if (value is XmlQualifiedName name) CheckText(type, XmlConvert.EncodeLocalName(name.Name), fixedValue, prefix => name.Namespace);
        else CheckText(type, TextOf(type, value), fixedValue, ResolvePrefix);
    }

    private void CheckText(SimpleType type, string text, string fixedValue, PrefixResolver resolve)
    {
        var fault = type.Check(text, resolve);
        if (fault != null) Report(text, "{0}", fault);
        else if (fixedValue != null && !type.HasValue(text, fixedValue, resolve)) Report(text, Messages.Fixed, fixedValue);
    }

    private void CheckRule(Rule rule, Shape shape, object record)
    {
        var present = rule.Groups.Select(group => group.Any(name => shape[name].ItemsOf(record).Count > 0)).ToArray();
        if (rule.IsExclusive && present.Count(it => it) > 1)
            Report(null, Messages.Exclusive, string.Join(", ", rule.Groups.SelectMany(group => group)));
        if (!rule.IsExclusive && !present[0] && (present[1] || rule.Groups[1].Length == 0))
            Report(null, Messages.AnyOf, string.Join(", ", rule.Groups[0]));
    }

    private void CheckOtherAttributes(Shape shape, object record)
    {
        foreach (var attribute in shape.OtherAttributesOf(record).Where(it => it.NamespaceURI != XmlSchema.InstanceNamespace))
        {
            if (!shape.OtherAttributes.Admits(attribute.NamespaceURI)) Report(attribute.Value, Messages.UnexpectedAttribute, attribute.Name);
        }
    }

    private static string TextOf(SimpleType type, object value) => XsdText.Format(value, (type.Item ?? type).Primitive);

    /// <summary>By the declarations of the nearest record that has the prefix, or else those of the root.</summary>
    private string ResolvePrefix(string prefix)
    {
        var declared = Enumerable.Reverse(_records)
            .SelectMany(record => _model.ShapeOf(record.GetType()).PrefixesOf(record))
            .FirstOrDefault(declaration => declaration.Name == prefix);
        return declared?.Namespace ?? (_model.Prefixes.TryGetValue(prefix, out var space) ? space : prefix == "xml" ? Dom.XmlNamespace : null);
    }

    private void Report(object value, string message, object detail = null) =>
        _violations.Add(new Violation(string.Concat(_path).TrimStart('.'), value, string.Format(message, detail)));
}
