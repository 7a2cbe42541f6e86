package runtime

import (
	"cmp"
	"encoding/xml"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
)

type fieldKind int

const (
	elementField         fieldKind = iota
	attributeField                 // xml:"name,attr"
	textField                      // xml:",chardata"
	otherElementField              // xml:",any"
	otherAttributesField           // xml:",any,attr"
	choiceField                    // xml:",any" xsd:"choice"
	mixedTextField                 // xml:",chardata" xsd:"mixed"
)

// xmlField is what the tags of a struct field say. Beside the tag of encoding/xml, these are:
//
//	xsd:"occurs=1..5"     the field is a slice of so many values, where n is any number
//	xsd:"type=xs:token"   the simple type, where the name of the Go type is not enough
//	xsd:"nillable"        the element may have xsi:nil
//	default:"", fixed:""  the value of an absent attribute or an empty element
//	only:"", except:""    the namespaces of a wildcard
//	name:"{space}local"   in place of an xml tag that encoding/xml would refuse
type xmlField struct {
	goName   string
	kind     fieldKind
	name     xml.Name
	min, max int
	repeated bool
	nillable bool
	wrapped  bool // It is a Nillable. Otherwise a nil pointer stands for xsi:nil.
	preset   string
	isFixed  bool
	wildcard namespaceSet

	valueType reflect.Type // Without the slice, pointers and Nillable around it.
	simple    *simpleType
	choice    *complexType
	declared  func() *complexType // A function, since types may hold each other.
}

func parseField(source reflect.StructField) xmlField {
	f := xmlField{goName: source.Name, min: 1, max: 1, valueType: source.Type}
	f.parseName(source.Tag)

	simpleName := ""
	for _, option := range strings.Split(source.Tag.Get("xsd"), ",") {
		switch key, value, _ := strings.Cut(option, "="); key {
		case "occurs":
			f.parseOccurs(value)
		case "type":
			simpleName = value
		case "nillable":
			f.nillable = true
		case "choice":
			f.kind = choiceField
		case "mixed":
			f.kind = mixedTextField
		}
	}
	if f.preset, f.isFixed = source.Tag.Lookup("fixed"); !f.isFixed {
		f.preset = source.Tag.Get("default")
	}
	f.wildcard = parseWildcard(source.Tag)

	if f.repeated {
		f.valueType = f.valueType.Elem()
	}
	f.valueType = pointee(f.valueType)
	if f.wrapped = f.nillable && strings.HasPrefix(f.valueType.Name(), "Nillable["); f.wrapped {
		f.valueType = pointee(f.valueType.Field(1).Type)
	}
	if f.kind == choiceField {
		f.choice = complexTypeOf(f.valueType)
	}
	if f.simple = known().simpleTypes[simpleName]; f.simple == nil {
		f.simple = simpleTypeOf(f.valueType)
	}
	if valueType := f.valueType; known().byType[valueType] != nil {
		f.declared = sync.OnceValue(func() *complexType { return complexTypeOf(valueType) })
	}
	return f
}

func (f *xmlField) parseName(tag reflect.StructTag) {
	rest := tag.Get("xml")
	if expanded, ok := tag.Lookup("name"); ok {
		name := parseExpandedName(expanded)
		f.name.Space, rest = name.Space, name.Local
	} else if space, local, ok := strings.Cut(rest, " "); ok {
		f.name.Space, rest = space, local
	}
	f.name.Local, rest, _ = strings.Cut(rest, ",")
	flags, isOptional := strings.CutSuffix(rest, "omitempty")
	if isOptional {
		f.min = 0
	}
	switch strings.TrimSuffix(flags, ",") {
	case "attr":
		f.kind = attributeField
	case "chardata":
		f.kind = textField
	case "any":
		f.kind = otherElementField
	case "any,attr":
		f.kind = otherAttributesField
		f.parseOccurs("0..n")
	}
}

func (f *xmlField) parseOccurs(occurs string) {
	least, most, _ := strings.Cut(occurs, "..")
	f.repeated, f.max = true, math.MaxInt
	f.min, _ = strconv.Atoi(least)
	if most != "n" {
		f.max, _ = strconv.Atoi(most)
	}
}

// complexTypeOf describes v, a value of the field. It returns nil if the schema has no such type.
func (f *xmlField) complexTypeOf(v reflect.Value) *complexType {
	switch {
	case f.declared != nil && v.Type() == f.valueType:
		return f.declared()
	case known().byType[v.Type()] == nil:
		return nil
	}
	return complexTypeOf(v.Type())
}

func (f *xmlField) isAttribute() bool {
	return f.kind == attributeField || f.kind == otherAttributesField
}

// takesFixedValue reports whether v is a required attribute that was left unset, and that has only one valid value.
func (f *xmlField) takesFixedValue(v reflect.Value) bool {
	return f.isFixed && f.kind == attributeField && f.min > 0 && v.IsZero()
}

func (f *xmlField) hasZeroPreset() bool {
	preset := reflect.New(f.valueType).Elem()
	return f.simple.parse(f.preset, preset) == nil && preset.IsZero()
}

// count returns how many values v, the field itself, holds.
func (f *xmlField) count(v reflect.Value) int {
	switch {
	case f.repeated:
		return v.Len()
	case f.kind == mixedTextField:
		return min(v.Len(), 1)
	case isNilReference(v), f.min == 0 && v.Kind() == reflect.Slice && v.IsNil():
		return 0
	}
	return 1
}

// item returns the field's nth value.
func (f *xmlField) item(v reflect.Value, n int) reflect.Value {
	if f.repeated {
		return v.Index(n)
	}
	return v
}

// add returns the place for one more value.
func (f *xmlField) add(v reflect.Value) reflect.Value {
	if !f.repeated {
		return v
	}
	v.Grow(1)
	v.SetLen(v.Len() + 1)
	return v.Index(v.Len() - 1)
}

// unwrap returns an element's content, which is invalid if it is missing, and whether it has xsi:nil.
func (f *xmlField) unwrap(v reflect.Value) (content reflect.Value, isNil bool) {
	v = dereference(v)
	if f.wrapped && v.IsValid() {
		return dereference(v.Field(1)), v.Field(0).Bool()
	}
	return v, f.nillable && !f.wrapped && !v.IsValid()
}

// namespaceSet holds the namespaces of a wildcard. The zero value holds all.
type namespaceSet struct {
	Listed     []string
	OnlyListed bool
}

func parseWildcard(tag reflect.StructTag) namespaceSet {
	list, only := tag.Lookup("only")
	return namespaceSet{Listed: xmlWords(list + tag.Get("except")), OnlyListed: only}
}

func (s namespaceSet) admits(name xml.Name) bool {
	word := strings.ReplaceAll(cmp.Or(name.Space, "##local"), " ", "%20")
	return slices.Contains(s.Listed, word) == s.OnlyListed
}

func pointee(t reflect.Type) reflect.Type {
	for t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t
}

func isNilReference(v reflect.Value) bool {
	return !dereference(v).IsValid()
}

// dereference follows pointers and interfaces. The result is invalid if one is nil.
func dereference(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Pointer || v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	return v
}

// allocate points v, if it is a pointer, at a new value, and returns that.
func allocate(v reflect.Value) reflect.Value {
	for v.Kind() == reflect.Pointer {
		v.Set(reflect.New(v.Type().Elem()))
		v = v.Elem()
	}
	return v
}
