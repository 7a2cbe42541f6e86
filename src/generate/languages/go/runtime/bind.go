package runtime

import (
	"encoding/xml"
	"reflect"
	"slices"
	"strings"
)

// Nillable is an element that may be nil. A nil one may still have attributes.
type Nillable[T any] struct {
	Nil   bool
	Value T
}

type fieldKind int

const (
	elementField fieldKind = iota
	attributeField
	anyAttributeField
	textField
	choiceField
	anyField
)

// xmlField describes the struct field at the same index. A max of -1 is unbounded.
type xmlField struct {
	kind          fieldKind
	name          xml.Name
	min, max      int
	many          bool
	nillable      bool
	preset, fixed string
	simple        *simpleType
	declared      reflect.Type
	members       []xmlField
	open, mixed   bool
}

type xmlRecord struct {
	name      xml.Name
	unordered bool
	ignored   []xml.Name
	fields    []xmlField
	rules     []xmlRule

	// For a SOAP-encoded array, the type of its items.
	arrayType  xml.Name
	arrayRanks string
}

// xmlRule says which fields, by index, may or must be present together.
type xmlRule struct {
	exclusive   [][]int
	anyOf, when []int
}

var (
	xmlRecords = map[reflect.Type]*xmlRecord{}
	xmlTypes   = map[xml.Name]reflect.Type{}
)

func describe[T any](r xmlRecord) {
	xmlRecords[reflect.TypeFor[T]()] = &r
	xmlTypes[r.name] = reflect.TypeFor[T]()
}

func (f *xmlField) member(name xml.Name) int {
	return slices.IndexFunc(f.members, func(m xmlField) bool { return m.name == name })
}

func (f *xmlField) admits(name xml.Name, byWildcard bool) bool {
	if byWildcard {
		return f.open
	}
	return f.kind == elementField && f.name == name || f.member(name) >= 0
}

// grow makes room for one more value.
func (f *xmlField) grow(v reflect.Value) reflect.Value {
	if f.many {
		v.Set(reflect.Append(v, reflect.Zero(v.Type().Elem())))
		return v.Index(v.Len() - 1)
	}
	if v.Kind() == reflect.Pointer {
		v.Set(reflect.New(v.Type().Elem()))
		return v.Elem()
	}
	return v
}

func (f *xmlField) values(v reflect.Value) (all []reflect.Value) {
	switch {
	case f.many:
		for i := range v.Len() {
			all = append(all, v.Index(i))
		}
	case v.Kind() != reflect.Pointer && v.Kind() != reflect.Interface:
		all = append(all, v)
	case !v.IsNil():
		all = append(all, reflect.Indirect(v))
	}
	return all
}

func (n *Node) content(preset string) (string, error) {
	var text strings.Builder
	for _, child := range n.Children {
		if child.Name.Local != "" {
			return "", refuse(n.Name.Local, "", "unexpectedElement", child.Name.Local)
		}
		text.WriteString(child.Text)
	}
	if text.Len() == 0 {
		return preset, nil
	}
	return text.String(), nil
}

func (f *xmlField) read(n *Node, v reflect.Value) error {
	if f.kind == choiceField {
		if i := f.member(n.Name); i >= 0 {
			return f.members[i].read(n, f.members[i].grow(v.Field(i)))
		}
		v.Field(len(f.members)).Set(reflect.ValueOf(n))
		return nil
	}
	flag, _ := n.xsi("nil")
	isNil := f.nillable && (flag == "true" || flag == "1")
	if f.nillable {
		v.Field(0).SetBool(isNil)
		v = v.Field(1)
	}
	if node, ok := v.Addr().Interface().(*Node); ok {
		*node = *n
		return nil
	}
	if f.simple != nil {
		text, err := n.content(f.preset)
		if err != nil || isNil {
			return err
		}
		if f.kind == elementField && v.Kind() == reflect.String && len(n.Children) == 0 {
			return nil // A string can stay empty, and stand for its default.
		}
		return f.simple.read(n, text, v)
	}
	if v.Kind() == reflect.Interface {
		actual := f.declared
		name, ok := n.xsi("type")
		if ok {
			actual = xmlTypes[n.resolve(name)]
		}
		if actual == nil || !reflect.PointerTo(actual).Implements(v.Type()) {
			return refuse(n.Name.Local, name, "unknownType", name)
		}
		v.Set(reflect.New(actual))
		v = v.Elem().Elem()
	}
	return xmlRecords[v.Type()].read(n, v, f.preset, isNil)
}

func (r *xmlRecord) find(kind fieldKind, name xml.Name) int {
	return slices.IndexFunc(r.fields, func(f xmlField) bool { return f.kind == kind && f.name == name })
}

func (r *xmlRecord) read(n *Node, v reflect.Value, preset string, isNil bool) error {
	counts := make([]int, len(r.fields))
	for _, a := range n.Attrs {
		if a.Name.Space == xsiNamespace || r.arrayType.Local != "" || slices.Contains(r.ignored, a.Name) {
			continue
		} else if i := r.find(attributeField, a.Name); i >= 0 {
			counts[i]++
			if err := r.fields[i].simple.read(n, a.Value, r.fields[i].grow(v.Field(i))); err != nil {
				return err
			}
		} else if i := r.find(anyAttributeField, xml.Name{}); i >= 0 {
			v.Field(i).Set(reflect.Append(v.Field(i), reflect.ValueOf(a)))
		} else {
			return refuse(n.Name.Local, a.Value, "unexpectedAttribute", a.Name.Local)
		}
	}
	if i := r.find(textField, xml.Name{}); i >= 0 && !isNil {
		text := r.fields[i]
		text.preset = preset
		counts[i]++
		if err := text.read(n, text.grow(v.Field(i))); err != nil {
			return err
		}
	} else if err := r.readChildren(n, v, counts); err != nil {
		return err
	}
	// Once read, a missing value that has no pointer would look like a zero.
	for i, f := range r.fields {
		if counts[i] == 0 && f.min > 0 && !f.many && (!isNil || f.kind == attributeField) {
			return refuse(n.Name.Local+"."+v.Type().Field(i).Name, "", "required", "")
		}
	}
	return nil
}

func (r *xmlRecord) place(name xml.Name, from int, counts []int) int {
	if r.arrayType.Local != "" {
		return 0
	}
	for _, byWildcard := range []bool{false, true} {
		for i := from; i < len(r.fields); i++ {
			if f := &r.fields[i]; counts[i] != f.max && f.admits(name, byWildcard) {
				return i
			}
		}
	}
	return -1
}

func (r *xmlRecord) readChildren(n *Node, v reflect.Value, counts []int) error {
	from := 0
	for c := range n.Children {
		child := &n.Children[c]
		if child.Name.Local == "" {
			if i := slices.IndexFunc(r.fields, func(f xmlField) bool { return f.mixed }); i >= 0 {
				r.fields[i].grow(v.Field(i)).Field(len(r.fields[i].members)).Set(reflect.ValueOf(child))
			} else if strings.TrimFunc(child.Text, isXMLSpace) != "" {
				return refuse(n.Name.Local, child.Text, "unexpectedText", "")
			}
			continue
		}
		if slices.Contains(r.ignored, child.Name) {
			continue
		}
		i := r.place(child.Name, from, counts)
		if i < 0 {
			return refuse(n.Name.Local, "", "unexpectedElement", child.Name.Local)
		}
		if counts[i]++; !r.unordered {
			from = i
		}
		if err := r.fields[i].read(child, r.fields[i].grow(v.Field(i))); err != nil {
			return err
		}
	}
	return nil
}
