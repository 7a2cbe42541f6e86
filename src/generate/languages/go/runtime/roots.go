package runtime

import (
	"encoding/xml"
	"reflect"
	"slices"
)

// rootElement is the RootElement of any package.
type rootElement struct {
	value     reflect.Value
	hints     *[]xml.Attr
	spellings *XSDSpellings
}

func rootElementAt(pointer any) rootElement {
	v := reflect.ValueOf(pointer).Elem()
	last := v.NumField() - 1
	hints, spellings := v.Field(last-1).Addr().Interface(), v.Field(last).Addr().Interface()
	return rootElement{v, hints.(*[]xml.Attr), spellings.(*XSDSpellings)}
}

// chosen returns the field that is set.
func (r rootElement) chosen() (*xmlField, reflect.Value, *ValidationError) {
	roots := complexTypeOf(r.value.Type())
	i, broken := roots.chosen(r.value)
	if broken != nil {
		return nil, r.value, pathFrom("RootElement").fault("", broken)
	}
	return &roots.fields[i], r.value.Field(i), nil
}

func (r rootElement) read(d *xml.Decoder, start xml.StartElement, onUnknown func(*ValidationError)) error {
	r.value.SetZero()
	roots := complexTypeOf(r.value.Type())
	i, ok := roots.elements[start.Name]
	if !ok {
		return pathFrom("RootElement").refuse(messageUnexpectedElement, expandedName(start.Name))
	}
	f, v := &roots.fields[i], r.value.Field(i)
	reader := newReader(d, start, pathFrom(f.goName))
	reader.onUnknown, reader.spellings = onUnknown, r.spellings
	reader.attrs = slices.DeleteFunc(reader.attrs, func(attr xml.Attr) bool {
		isHint := attr.Name.Space == xsiNamespace && attr.Name != xsiType && attr.Name != xsiNil
		if isHint {
			*r.hints = append(*r.hints, attr)
		}
		return isHint
	})
	if err := reader.read(f, v); err != nil {
		return err
	}
	return validateIfStrict(f, v, pathFrom(f.goName))
}

// unmarshalRoot sets the field of a RootElement for the element that it finds.
func unmarshalRoot(d *xml.Decoder, start xml.StartElement, pointer any) error {
	return rootElementAt(pointer).read(d, start, nil)
}

// marshalRoot writes the field of a RootElement that is set, under its own name.
func marshalRoot(e *xml.Encoder, start xml.StartElement, pointer any) error {
	root := rootElementAt(pointer)
	f, v, fault := root.chosen()
	if fault != nil {
		return fault
	}
	// Where nothing names the element, encoding/xml passes the name of the type.
	tag := rootTag(f.name, start.Name == xml.Name{Local: "RootElement"}, pathFrom(f.goName))
	tag.out.spellings = root.spellings
	if err := tag.writeRoot(slices.Concat(*root.hints, start.Attr), f, v); err != nil {
		return err
	}
	return tag.out.encode(e)
}
