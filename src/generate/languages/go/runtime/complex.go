package runtime

import (
	"encoding/xml"
	"reflect"
	"slices"
	"sync"
)

// typeFacts is what the tags of a struct cannot say about it.
type typeFacts struct {
	Value     any      // A nil pointer to the Go type.
	Family    any      // Likewise for the interface that stands for it and the types derived from it.
	Name      xml.Name // What xsi:type calls it.
	Abstract  bool
	Unordered bool
	Rules     []presenceRule
	Array     *soapArray
	Content   *contentParticle // Only where bounds and rules do not say it all.

	IgnoredElements, IgnoredAttributes []xml.Name
}

// presenceRule says which fields may or must be present together. Spaces separate their names.
type presenceRule struct {
	Exclusive   []string // At most one of these groups has a field that is present.
	AnyOf, When string   // One of AnyOf is present, if one of When is or if there is no When.
}

// soapArray describes a slice that is a SOAP-encoded array.
type soapArray struct {
	ItemType xml.Name
	Ranks    string
	ItemTag  reflect.StructTag
}

// complexType describes a struct, a choice or an array.
type complexType struct {
	typeFacts
	fields []xmlField

	// The indexes of fields, or -1.
	text, mixed, otherAttributes int

	// The indexes of attributes and elements. Only in a choice are those of elements unique.
	attributes, elements map[xml.Name]int
	byGoName             map[string]int
}

func (f *typeFacts) goType() reflect.Type {
	return reflect.TypeOf(f.Value).Elem()
}

var complexTypeCache sync.Map // From reflect.Type to *complexType.

func complexTypeOf(t reflect.Type) *complexType {
	if cached, ok := complexTypeCache.Load(t); ok {
		return cached.(*complexType)
	}
	cached, _ := complexTypeCache.LoadOrStore(t, describeType(t))
	return cached.(*complexType)
}

func describeType(t reflect.Type) *complexType {
	c := &complexType{attributes: map[xml.Name]int{}, elements: map[xml.Name]int{}, byGoName: map[string]int{}}
	if facts := known().byType[t]; facts != nil {
		c.typeFacts = *facts
	}
	if c.Array != nil {
		c.fields = []xmlField{parseField(reflect.StructField{Type: t, Tag: c.Array.ItemTag})}
	} else {
		for i := range t.NumField() {
			if t.Field(i).Type != spellingsType {
				c.fields = append(c.fields, parseField(t.Field(i)))
			}
		}
	}
	for i, f := range c.fields {
		c.byGoName[f.goName] = i
		switch f.kind {
		case attributeField:
			c.attributes[f.name] = i
		case elementField:
			c.elements[f.name] = i
		}
	}
	c.text, c.otherAttributes = c.indexOf(textField), c.indexOf(otherAttributesField)
	c.mixed = slices.IndexFunc(c.fields, func(f xmlField) bool {
		return f.kind == choiceField && f.choice.indexOf(mixedTextField) >= 0
	})
	return c
}

func (c *complexType) indexOf(kind fieldKind) int {
	return slices.IndexFunc(c.fields, func(f xmlField) bool { return f.kind == kind })
}

// field returns the field of v at an index. An array is its own only field.
func (c *complexType) field(v reflect.Value, i int) reflect.Value {
	if c.Array != nil {
		return v
	}
	return v.Field(i)
}

// chosen returns the index of the one field that is set in v, a choice.
func (c *complexType) chosen(v reflect.Value) (int, *violation) {
	if !v.IsValid() {
		return -1, violates(messageRequired, "")
	}
	chosen := -1
	for i := range c.fields {
		f := &c.fields[i]
		if f.isAttribute() || f.count(v.Field(i)) == 0 {
			continue
		}
		if chosen >= 0 {
			return -1, violates(messageExclusive, c.fields[chosen].goName+", "+f.goName)
		}
		chosen = i
	}
	if chosen < 0 {
		// Empty text is still text.
		if chosen = c.indexOf(mixedTextField); chosen < 0 {
			return -1, violates(messageRequired, "")
		}
	}
	return chosen, nil
}

// admits reports whether an element may go in the field, and whether that is only through a wildcard.
func (f *xmlField) admits(name xml.Name) (ok, byWildcard bool) {
	switch f.kind {
	case elementField:
		return f.name == name, false
	case otherElementField:
		return f.wildcard.admits(name), true
	case choiceField:
		if _, ok := f.choice.elements[name]; ok {
			return true, false
		}
		// A choice has its wildcard last.
		if fields := f.choice.fields; len(fields) > 0 {
			return fields[len(fields)-1].admits(name)
		}
	}
	return false, false
}

// declares reports whether some field has an element of this name.
func (c *complexType) declares(name xml.Name) bool {
	for i := range c.fields {
		if ok, byWildcard := c.fields[i].admits(name); ok && !byWildcard {
			return true
		}
	}
	return false
}

// place returns the index of the field that takes a child, or -1.
// It starts at the field that took the last one, and counts has how many each has taken.
func (c *complexType) place(name xml.Name, from int, counts []int) int {
	if c.Array != nil {
		return 0
	}
	if c.Unordered {
		from = 0
	}
	wildcard, overfull := -1, -1
	for i := from; i < len(c.fields); i++ {
		f := &c.fields[i]
		switch ok, byWildcard := f.admits(name); {
		case !ok:
		case counts[i] >= f.max:
			if f.repeated {
				overfull = i
			}
		case !byWildcard:
			return i
		case wildcard < 0:
			wildcard = i
		}
		if wildcard >= 0 && counts[i] < f.min && !c.Unordered {
			break // No later field can take it while this one lacks a value.
		}
	}
	if wildcard >= 0 {
		return wildcard
	}
	return overfull
}
