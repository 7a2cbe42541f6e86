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
        if (root.IsUndeclared) CheckRecord(root.Value, null);
        else if (term == null) Report(null, Messages.UnexpectedElement, root.Name);
        else if (term.Simple != null && root.Value is XmlElement element) CheckSimpleRoot(term, element);
        else CheckItem(term, term.Record, root.Value, null);
        return _violations;
    }

    private void CheckSimpleRoot(Term term, XmlElement element)
    {
        var child = element.ChildNodes.OfType<XmlElement>().FirstOrDefault();
        if (child != null) Report(null, Messages.UnexpectedElement, child.Name);
        else if (Dom.IsNil(element)) CheckItem(term, null, null, null);
        else if (element.InnerText != "" || term.Preset == null) CheckText(term.Simple, element.InnerText, term.Fixed, element.GetNamespaceOfPrefix);
    }

    private void CheckRecord(object record, Term element)
    {
        var shape = _model.ShapeOf(record.GetType()) ?? throw new ArgumentException(string.Format(Messages.UnknownType, record.GetType().Name));
        if (_records.Count == Model.MaxDepth) throw new InvalidOperationException(string.Format(Messages.Depth, Model.MaxDepth));
        _records.Add(record);
        var before = _violations.Count;
        var names = new List<XmlQualifiedName>();
        var isNil = (record as INillable)?.IsNil == true;
        if (isNil && element?.Nillable == false) Report(null, Messages.Nil);
        foreach (var field in shape.Fields)
        {
            _path.Add(field.Name == null ? "" : "." + field.Name);
            if (isNil && field.Kind != FieldKind.Attribute) CheckAbsent(field, record);
            else if (field.Kind == FieldKind.Text) CheckContent(field, record, element);
            else CheckField(shape, field, record, names);
            _path.RemoveAt(_path.Count - 1);
        }
        if (!isNil) shape.Rules.ForEach(rule => CheckRule(rule, shape, record));
        CheckOtherAttributes(shape, record);
        // The fields have plainer messages for what the content model finds too.
        if (!isNil && _violations.Count == before) ReportAny(shape.Content?.Check(names));
        if (!isNil && _violations.Count == before) RunChecks(shape, record);
        _records.RemoveAt(_records.Count - 1);
    }

    private void CheckAbsent(Field field, object record)
    {
        var items = field.ItemsOf(record).Cast<object>();
        // What a class always has, it leaves out when it is nil.
        if (field.IsAlwaysWritten || !items.Any(item => field.IsChild || !"".Equals(field.Terms[0].Simple.Print(item)))) return;
        Report(null, field.IsChild ? Messages.UnexpectedElement : Messages.UnexpectedText, field.Name);
    }

    private void RunChecks(Shape shape, object record)
    {
        if (shape.Base != null) RunChecks(shape.Base, record);
        shape.Checks.ForEach(check => ReportAny(check(record)));
    }

    /// <summary>Simple content, whose default and fixed value are those of the element.</summary>
    private void CheckContent(Field field, object record, Term element)
    {
        var value = field.ItemsOf(record).Cast<object>().FirstOrDefault();
        var type = field.Terms[0].Simple;
        var original = Original.Of(record, field.Name, 0, value, type);
        if (IsEmpty(value, original) && element?.Preset != null) return;
        if (value == null) Report(null, Messages.Required);
        else CheckValue(type, value, original, element?.Fixed);
    }

    private void CheckField(Shape shape, Field field, object record, List<XmlQualifiedName> names)
    {
        var items = field.ItemsOf(record);
        var count = 0;
        for (var index = 0; index < items.Count; index++)
        {
            var value = items[index] is IChoice choice ? choice.Value : items[index];
            var term = field.TermOf(items[index]);
            if (term == null && field.IsMixed && value is string) continue;
            _path.Add(field.IsList ? $"[{index}]" : "");
            var original = term?.Simple == null ? null : Original.Of(record, field.Name, index, items[index], term.Simple);
            if (term == null || field.Name == null && value is XmlElement) CheckUndeclared(field, value);
            else if (field.IsChild) CheckItem(term, shape.TypeOfChild(term), value, original);
            else CheckValue(term.Simple, value, original, term.Fixed);
            if (field.IsChild) names.Add(value is XmlElement element ? Dom.NameOf(element) : term?.Name);
            _path.RemoveAt(_path.Count - 1);
            count++;
        }
        var fault = OccursAttribute.Check(count, field.Min, field.Max);
        if (fault != null) ReportAny(field.IsList || items.Count > 0 ? fault : Messages.Required);
    }

    private void CheckUndeclared(Field field, object value)
    {
        if (!(value is XmlElement element)) Report(null, value == null ? Messages.Required : Messages.UnknownType, value?.GetType().Name);
        else if (field.TermFor(Dom.NameOf(element)) == null) Report(null, Messages.UnexpectedElement, Dom.NameOf(element));
    }

    private void CheckItem(Term term, Type declared, object value, Original original)
    {
        if (value == null)
        {
            if (!term.Nillable) Report(null, Messages.Nil);
            else if (declared?.IsAbstract == true) Report(null, Messages.Abstract, declared.Name);
        }
        else if (term.Simple != null)
        {
            if (term.Preset == null || !IsEmpty(value, original)) CheckValue(term.Simple, value, original, term.Fixed);
            if (original?.Extension != null) CheckExtension(original.Extension);
        }
        else if (!(declared ?? typeof(XmlElement)).IsInstanceOfType(value))
        {
            Report(null, Messages.UnknownType, value.GetType().Name);
        }
        else if (value is XmlElement element)
        {
            if (Dom.NameOf(element) != term.Name) Report(null, Messages.UnexpectedElement, Dom.NameOf(element));
        }
        else
        {
            CheckRecord(value, term);
        }
    }

    /// <summary>The attributes that the xsi:type of a simple value adds.</summary>
    private void CheckExtension(object record)
    {
        var shape = _model.ShapeOf(record.GetType());
        foreach (var field in shape.Fields.Where(it => it.Kind == FieldKind.Attribute)) CheckField(shape, field, record, null);
    }

    private static bool IsEmpty(object value, Original original) => original == null ? value == null || value.Equals("") : original.Text == "";

    private void CheckValue(SimpleType type, object value, Original original, string fixedValue)
    {
        if (original != null) CheckText(type, original.Text, fixedValue, prefix => original.Namespaces?.FirstOrDefault(it => it.Key == prefix).Value);
        else if (value is XmlQualifiedName name) CheckText(type, Dom.Escape(name.Name), fixedValue, prefix => name.Namespace);
        else CheckText(type, type.Print(value), fixedValue, prefix => _model.ResolvePrefix(prefix, _records));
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

    private void ReportAny(string fault)
    {
        if (fault != null) Report(null, "{0}", fault);
    }

    private void Report(object value, string message, object detail = null) =>
        _violations.Add(new Violation(string.Concat(_path).TrimStart('.'), value, string.Format(message, detail)));
}
