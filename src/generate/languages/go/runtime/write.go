package runtime

import (
	"encoding/xml"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// ValidationError is one way in which a value breaks its schema.
type ValidationError struct {
	Path, Value, Message string
}

func (e *ValidationError) Error() string {
	return fmt.Sprintf("%s: %s (%q)", e.Path, e.Message, e.Value)
}

func refuse(path, value, rule string, limit any) error {
	return &ValidationError{path, value, strings.Replace(xmlMessage(rule), "{0}", fmt.Sprint(limit), 1)}
}

// xmlBuilder turns values into nodes and, if asked, checks them on the way.
type xmlBuilder struct {
	checks bool
	faults []error
}

func (b *xmlBuilder) text(f *xmlField, n *Node, v reflect.Value, path string) string {
	if b.checks {
		text := f.simple.format(nil, v)
		if text == "" && f.kind == elementField {
			text = f.preset
		}
		if rule, limit := f.simple.check(text); rule != "" {
			b.faults = append(b.faults, refuse(path, text, rule, limit))
		} else if f.fixed != "" && !f.simple.equal(text, f.fixed) {
			b.faults = append(b.faults, refuse(path, text, "fixed", f.fixed))
		}
	}
	return f.simple.format(n, v)
}

func (b *xmlBuilder) add(f *xmlField, parent *Node, v reflect.Value, path string) {
	switch f.kind {
	case attributeField:
		parent.Attrs = append(parent.Attrs, xml.Attr{Name: f.name, Value: b.text(f, parent, v, path)})
	case anyAttributeField:
		parent.Attrs = append(parent.Attrs, v.Interface().(xml.Attr))
	case textField:
		parent.Children = append(parent.Children, Node{Text: b.text(f, parent, v, path)})
	case anyField:
		parent.Children = append(parent.Children, v.Interface().(Node))
	case choiceField:
		for i := range v.NumField() {
			member := &xmlField{kind: anyField}
			if i < len(f.members) {
				member = &f.members[i]
			}
			for _, item := range member.values(v.Field(i)) {
				b.add(member, parent, item, path+"."+v.Type().Field(i).Name)
			}
		}
	default:
		parent.Children = append(parent.Children, b.element(f, v, path))
	}
}

func (b *xmlBuilder) element(f *xmlField, v reflect.Value, path string) Node {
	n := Node{Name: f.name}
	setXsi := func(local, value string) {
		n.Attrs = append(n.Attrs, xml.Attr{Name: xml.Name{Space: xsiNamespace, Local: local}, Value: value})
	}
	isNil := f.nillable && v.Field(0).Bool()
	if f.nillable {
		v = v.Field(1)
	}
	if isNil {
		setXsi("nil", "true")
	}
	if v.Kind() == reflect.Interface {
		if v = reflect.Indirect(v.Elem()); !v.IsValid() {
			b.faults = append(b.faults, refuse(path, "", "required", ""))
			return n
		}
		if v.Type() != f.declared {
			setXsi("type", n.qualify(xmlRecords[v.Type()].name))
		}
	}
	if r := xmlRecords[v.Type()]; r != nil {
		b.record(r, &n, v, path, isNil)
	} else if node, ok := v.Interface().(Node); ok && (!isNil || node.Attrs != nil) {
		node.Name = f.name
		return node
	} else if !isNil {
		n.Children = []Node{{Text: b.text(f, &n, v, path)}}
	}
	return n
}

func (b *xmlBuilder) checkRules(r *xmlRecord, v reflect.Value, path string) {
	present := func(group []int) bool {
		return slices.ContainsFunc(group, func(i int) bool { return len(r.fields[i].values(v.Field(i))) > 0 })
	}
	report := func(rule string, group []int) {
		var names []string
		for _, i := range group {
			names = append(names, v.Type().Field(i).Name)
		}
		b.faults = append(b.faults, refuse(path, "", rule, strings.Join(names, ", ")))
	}
	for _, rule := range r.rules {
		if first := slices.IndexFunc(rule.exclusive, present); first >= 0 && slices.ContainsFunc(rule.exclusive[first+1:], present) {
			report("exclusive", slices.Concat(rule.exclusive...))
		}
		if rule.anyOf != nil && (len(rule.when) == 0 || present(rule.when)) && !present(rule.anyOf) {
			report("anyOf", rule.anyOf)
		}
	}
}

func (b *xmlBuilder) record(r *xmlRecord, n *Node, v reflect.Value, path string, isNil bool) {
	if b.checks && !isNil {
		b.checkRules(r, v, path)
	}
	if r.arrayType.Local != "" && !isNil {
		value := fmt.Sprintf("%s%s[%d]", n.qualify(r.arrayType), r.arrayRanks, len(r.fields[0].values(v.Field(0))))
		n.Attrs = append(n.Attrs, xml.Attr{Name: xml.Name{Space: soapNamespace, Local: "arrayType"}, Value: value})
	}
	for i := range r.fields {
		f := &r.fields[i]
		if isNil && f.kind != attributeField && f.kind != anyAttributeField {
			continue
		}
		path := path + "." + v.Type().Field(i).Name
		values := f.values(v.Field(i))
		if b.checks && len(values) < f.min {
			b.faults = append(b.faults, refuse(path, strconv.Itoa(len(values)), "minOccurs", f.min))
		} else if b.checks && !f.mixed && f.max >= 0 && len(values) > f.max {
			b.faults = append(b.faults, refuse(path, strconv.Itoa(len(values)), "maxOccurs", f.max))
		}
		for index, item := range values {
			if f.many {
				b.add(f, n, item, fmt.Sprintf("%s[%d]", path, index))
			} else {
				b.add(f, n, item, path)
			}
		}
	}
}

func (f *xmlField) build(pointer any, checks bool) (Node, error) {
	b := xmlBuilder{checks: checks}
	v := reflect.ValueOf(pointer).Elem()
	n := b.element(f, v, f.name.Local)
	return n, errors.Join(b.faults...)
}

func (f *xmlField) validate(pointer any) error {
	_, err := f.build(pointer, true)
	return err
}

func (f *xmlField) marshal(e *xml.Encoder, pointer any) error {
	n, err := f.build(pointer, alwaysValidates)
	if err != nil {
		return err
	}
	return n.write(e, nil)
}

func (f *xmlField) unmarshal(d *xml.Decoder, start xml.StartElement, pointer any) error {
	if start.Name != f.name {
		return refuse(start.Name.Local, "", "unexpectedElement", start.Name.Local)
	}
	n, err := readNode(d, start, map[string]string{"xml": xmlNamespace}, 0)
	if err != nil {
		return err
	}
	v := reflect.ValueOf(pointer).Elem()
	v.SetZero()
	if err := f.read(&n, v); err != nil || !alwaysValidates {
		return err
	}
	return f.validate(pointer)
}
