package runtime

import (
	"encoding/xml"
	"reflect"
)

// standaloneField describes an element that is read into a struct, or written from one, with no parent.
func standaloneField(name xml.Name, t reflect.Type) *xmlField {
	f := &xmlField{name: name, valueType: t}
	if root := knownRoots().byType[t]; root != nil && root.name == name {
		f.preset, f.isFixed = root.preset, root.isFixed
	}
	return f
}

// unmarshalElement replaces the struct or array that pointer leads to.
func unmarshalElement(d *xml.Decoder, start xml.StartElement, pointer any) error {
	v := reflect.ValueOf(pointer).Elem()
	v.SetZero()
	f, path := standaloneField(start.Name, v.Type()), pathFrom(v.Type().Name())
	if err := newReader(d, start, path).read(f, v); err != nil {
		return err
	}
	return validateIfStrict(f, v, path)
}

// marshalElement writes the struct or array that pointer leads to.
func marshalElement(e *xml.Encoder, start xml.StartElement, pointer any) error {
	v := reflect.ValueOf(pointer).Elem()
	// Where nothing names the element, encoding/xml passes the name of the type.
	isUnnamed := start.Name == xml.Name{Local: v.Type().Name()}
	if root := knownRoots().byType[v.Type()]; root != nil && (isUnnamed || start.Name == xml.Name{Local: root.name.Local}) {
		start.Name = root.name
	}
	f := standaloneField(start.Name, v.Type())
	tag := rootTag(f.name, isUnnamed, pathFrom(v.Type().Name()))
	if err := tag.writeRoot(start.Attr, f, v); err != nil {
		return err
	}
	return tag.out.encode(e)
}

// UnmarshalXML implements [xml.Unmarshaler].
func (a *AnyElement) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	return newReader(d, start, pathFrom("AnyElement")).readAny(a)
}

// MarshalXML implements [xml.Marshaler]. It writes the element under its own name, if it has one.
func (a AnyElement) MarshalXML(e *xml.Encoder, start xml.StartElement) error {
	standsAlone := start.Name == xml.Name{Local: "AnyElement"}
	if a.Name.Local == "" {
		a.Name = start.Name
	}
	tag := rootTag(a.Name, standsAlone, pathFrom("AnyElement"))
	if err := tag.writeAny(&a, false); err != nil {
		return err
	}
	return tag.out.encode(e)
}

// Decode reads the element into v, as [xml.Unmarshal] would.
func (a *AnyElement) Decode(v any) error {
	data, err := xml.Marshal(a)
	if err != nil {
		return err
	}
	return xml.Unmarshal(data, v)
}

// parseDefault returns a default value of a mapped type, for which Go has no literal.
func parseDefault[T any](typeName, text string) (value T, err error) {
	if broken := known().simpleTypes[typeName].parse(text, reflect.ValueOf(&value).Elem()); broken != nil {
		return value, pathFrom(typeName).fault(text, broken)
	}
	return value, nil
}
