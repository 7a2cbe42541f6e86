package runtime

import (
	"encoding/xml"
	"reflect"
	"slices"
	"sync"
)

// rootsByType has the global element of each type that has exactly one. It has nil for those that have several.
var rootsByType = sync.OnceValue(func() map[reflect.Type]*xmlField {
	byType := map[reflect.Type]*xmlField{}
	roots := rootChoice().fields
	for i := range roots {
		if facts := knownFacts().byType[roots[i].valueType]; facts != nil {
			if _, isShared := byType[facts.goType()]; isShared {
				byType[facts.goType()] = nil
			} else {
				byType[facts.goType()] = &roots[i]
			}
		}
	}
	return byType
})

func rootChoice() *complexType {
	return complexTypeOf(reflect.TypeFor[RootElement]())
}

// standaloneField describes an element that is read into a struct, or written from one, with no parent.
func standaloneField(name xml.Name, t reflect.Type) *xmlField {
	f := &xmlField{name: name, valueType: t}
	if root := rootsByType()[t]; root != nil && root.name == name {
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
	if root := rootsByType()[v.Type()]; root != nil && (isUnnamed || start.Name == xml.Name{Local: root.name.Local}) {
		start.Name = root.name
	}
	f := standaloneField(start.Name, v.Type())
	return writeRoot(e, rootTag(f.name, isUnnamed, pathFrom(v.Type().Name())), start.Attr, f, v)
}

func writeRoot(e *xml.Encoder, tag *startTag, attrs []xml.Attr, f *xmlField, v reflect.Value) error {
	if err := validateIfStrict(f, v, tag.path); err != nil {
		return err
	}
	if err := tag.setOthers(attrs); err != nil {
		return err
	}
	if err := tag.write(f, v); err != nil {
		return err
	}
	return tag.buffer.flush(e)
}

// UnmarshalXML implements [xml.Unmarshaler]. It sets the field for the element that it finds.
func (r *RootElement) UnmarshalXML(d *xml.Decoder, start xml.StartElement) error {
	*r = RootElement{}
	i, ok := rootChoice().elements[start.Name]
	if !ok {
		return pathFrom("RootElement").refuse(messageUnexpectedElement, expandedName(start.Name))
	}
	f, v := &rootChoice().fields[i], reflect.ValueOf(r).Elem().Field(i)
	reader := newReader(d, start, pathFrom(f.goName))
	reader.attrs = slices.DeleteFunc(reader.attrs, func(attr xml.Attr) bool {
		isHint := attr.Name.Space == xsiNamespace && attr.Name != xsiType && attr.Name != xsiNil
		if isHint {
			r.LocationHints = append(r.LocationHints, attr)
		}
		return isHint
	})
	if err := reader.read(f, v); err != nil {
		return err
	}
	return validateIfStrict(f, v, pathFrom(f.goName))
}

// MarshalXML implements [xml.Marshaler]. It writes the field that is set, under its own name.
func (r RootElement) MarshalXML(e *xml.Encoder, start xml.StartElement) error {
	f, v, fault := r.chosen()
	if fault != nil {
		return fault
	}
	tag := rootTag(f.name, start.Name == xml.Name{Local: "RootElement"}, pathFrom(f.goName))
	return writeRoot(e, tag, slices.Concat(r.LocationHints, start.Attr), f, v)
}

func (r *RootElement) chosen() (*xmlField, reflect.Value, *ValidationError) {
	v := reflect.ValueOf(r).Elem()
	i, broken := rootChoice().chosen(v)
	if broken != nil {
		return nil, v, pathFrom("RootElement").fault("", broken)
	}
	return &rootChoice().fields[i], v.Field(i), nil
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
	return tag.buffer.flush(e)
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
	if broken := simpleTypesByName()[typeName].parse(text, reflect.ValueOf(&value).Elem()); broken != nil {
		return value, pathFrom(typeName).fault(text, broken)
	}
	return value, nil
}
