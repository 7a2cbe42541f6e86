package runtime

import (
	"encoding/xml"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
)

// writeRoot writes v, which has no parent, with attributes that the caller adds.
func (t *startTag) writeRoot(attrs []xml.Attr, f *xmlField, v reflect.Value) error {
	if err := validateIfStrict(f, v, t.path); err != nil {
		return err
	}
	if err := t.setOthers(attrs); err != nil {
		return err
	}
	return t.write(f, v)
}

// write writes v, one value of the element field f.
func (t *startTag) write(f *xmlField, v reflect.Value) error {
	if len(t.path) > maxDepth {
		return errTooDeep
	}
	v, isNil := f.unwrap(v)
	if f.valueType == anyElementType && v.IsValid() {
		return t.writeAny(v.Addr().Interface().(*AnyElement), isNil)
	}
	spelled := t.out.spellings.at(t.path)
	if isNil || spelled.isNotNil {
		t.set(xsiNil, strconv.FormatBool(isNil))
	}
	switch {
	case isNil && (f.simple != nil || !v.IsValid()):
		if spelled.typeName.Local != "" && !spelled.hasText {
			t.set(xsiType, t.qualifyValue(spelled.typeName))
		}
		t.emitLeaf("")
		return nil
	case !v.IsValid():
		return t.path.refuse(messageRequired, "")
	case f.simple != nil:
		return t.writeValue(f.simple, v, t.path)
	}
	c := f.complexTypeOf(v)
	if c == nil {
		return t.path.refuse(messageUnknownType, v.Type().String())
	}
	isDerived := v.Type() != f.valueType && v.Type() != known().byType[f.valueType].goType()
	if isDerived || spelled.typeName.Local != "" && spelled.typeName == c.Name {
		t.set(xsiType, t.qualifyValue(c.Name))
	}
	return t.writeComplex(c, v, isNil)
}

// writeValue writes the rest of an element that has simple content.
func (t *startTag) writeValue(simple *simpleType, v reflect.Value, path fieldPath) error {
	text, err := formatValue(simple, v, path)
	if err != nil {
		return err
	}
	if spelled := t.out.spellings.at(path); spelled.hasText && spelled.formatted == text {
		text = spelled.text
		if spelled.typeName.Local != "" {
			t.set(xsiType, t.qualifyValue(spelled.typeName))
		}
	}
	t.emitLeaf(simple.qualifyNames(text, t))
	return nil
}

func formatValue(simple *simpleType, v reflect.Value, path fieldPath) (string, error) {
	text, broken := simple.format(v)
	if broken == nil && !isXMLText(text) {
		broken = simple.unconvertible(nil)
	}
	if broken != nil {
		return "", path.fault(text, broken)
	}
	return text, nil
}

func (t *startTag) writeComplex(c *complexType, v reflect.Value, isNil bool) error {
	if err := t.writeAttributes(c, v); err != nil {
		return err
	}
	switch {
	case isNil:
		t.emitLeaf("")
		return nil
	case c.text >= 0:
		f := &c.fields[c.text]
		return t.writeValue(f.simple, v.Field(c.text), t.path.to(f, 0))
	case c.Array != nil:
		t.set(soapArrayType, fmt.Sprintf("%s%s[%d]", t.qualifyValue(c.Array.ItemType), c.Array.Ranks, v.Len()))
	}
	t.open()
	for i := range c.fields {
		f, field := &c.fields[i], c.field(v, i)
		if f.isAttribute() {
			continue
		}
		for n := range f.count(field) {
			if err := t.writeChild(f, f.item(field, n), t.path.to(f, n)); err != nil {
				return err
			}
		}
	}
	t.close()
	return nil
}

func (t *startTag) writeAttributes(c *complexType, v reflect.Value) error {
	for i := range c.fields {
		switch f := &c.fields[i]; {
		case f.kind != attributeField:
		case f.takesFixedValue(v.Field(i)):
			t.set(f.name, f.simple.qualifyNames(f.preset, t))
		case f.count(v.Field(i)) > 0:
			text, err := formatValue(f.simple, v.Field(i), t.path.to(f, 0))
			if err != nil {
				return err
			}
			t.set(f.name, f.simple.qualifyNames(text, t))
		}
	}
	if c.otherAttributes < 0 {
		return nil
	}
	return t.setOthers(v.Field(c.otherAttributes).Interface().([]xml.Attr))
}

func (t *startTag) writeChild(f *xmlField, v reflect.Value, path fieldPath) error {
	switch f.kind {
	case mixedTextField:
		return t.emitText(v.String())
	case otherElementField:
		element := dereference(v).Addr().Interface().(*AnyElement)
		return t.child(element.Name, path).writeAny(element, false)
	case choiceField:
		v = dereference(v)
		i, broken := f.choice.chosen(v)
		if broken != nil {
			return path.fault("", broken)
		}
		member := &f.choice.fields[i]
		return t.writeChild(member, v.Field(i), path.to(member, 0))
	}
	return t.child(f.name, path).write(f, v)
}

func (t *startTag) writeAny(a *AnyElement, isNil bool) error {
	if len(t.path) > maxDepth {
		return errTooDeep
	}
	if !localNameSyntax.MatchString(t.name.Local) {
		return t.path.fault(t.name.Local, violates(messageType, "QName"))
	}
	if err := t.restorePrefixes(a.Prefixes); err != nil {
		return err
	}
	if isNil {
		t.set(xsiNil, "true")
	}
	if err := t.setOthers(a.Attrs); err != nil {
		return err
	}
	t.open()
	for i, content := range a.Content {
		var err error
		if child := content.Element; child != nil {
			err = t.child(child.Name, append(t.path, pathStep{"Content", i})).writeAny(child, false)
		} else {
			err = t.emitText(content.CharData)
		}
		if err != nil {
			return err
		}
	}
	t.close()
	return nil
}

// restorePrefixes gives prefixes the meaning that they had where an element was read.
func (t *startTag) restorePrefixes(prefixes map[string]string) error {
	if prefixes == nil {
		return nil
	}
	t.bind("", prefixes[""])
	for _, prefix := range slices.Sorted(maps.Keys(prefixes)) {
		if prefix == "" || prefix == "xml" || prefixes[prefix] == "" {
			continue
		}
		if !localNameSyntax.MatchString(prefix) {
			return t.path.fault(prefix, violates(messageType, "NCName"))
		}
		// On the root, a second binding of a prefix would be a repeated attribute.
		if t.isRoot && t.out.declared[prefix] != "" {
			continue
		}
		t.bind(prefix, prefixes[prefix])
	}
	return nil
}
