package runtime

import (
	"encoding/xml"
	"reflect"
	"slices"
)

// read reads the element into v, the place for one value of f.
func (r *xmlReader) read(f *xmlField, v reflect.Value) error {
	switch f.kind {
	case choiceField:
		i, ok := f.choice.elements[r.name]
		if !ok {
			i = f.choice.indexOf(otherElementField)
		}
		member := &f.choice.fields[i]
		r.path = r.path.to(member, 0)
		return r.read(member, allocate(v).Field(i))
	case otherElementField:
		return r.readAny(allocate(v).Addr().Interface().(*AnyElement))
	}

	flag, hasFlag := r.attribute(xsiNil)
	if hasFlag && !isLexical("boolean", flag) {
		return r.path.fault(flag, violates(messageType, "boolean"))
	}
	isNil := flag == "true" || flag == "1"
	switch {
	case isNil && !f.nillable:
		return r.path.refuse(messageNil, "")
	case isNil && !f.wrapped:
		return r.readNothing()
	case f.wrapped:
		v = allocate(v)
		v.Field(0).SetBool(isNil)
		v = v.Field(1)
	}

	if hasFlag && !isNil && f.valueType != anyElementType {
		r.spellings.update(r.path, func(s *spelling) { s.isNotNil = true })
	}

	switch {
	case f.simple != nil:
		return r.readSimple(f, v, isNil)
	case f.valueType == anyElementType:
		if isNil {
			r.attrs = slices.DeleteFunc(r.attrs, func(a xml.Attr) bool { return a.Name == xsiNil })
		}
		return r.readAny(allocate(v).Addr().Interface().(*AnyElement))
	}
	v, err := r.instantiate(f.valueType, v)
	if err != nil {
		return err
	}
	return r.readComplex(v, f.preset, isNil)
}

func (r *xmlReader) readSimple(f *xmlField, v reflect.Value, isNil bool) error {
	for _, attr := range r.attrs {
		if attr.Name.Space == xsiNamespace {
			continue
		}
		if err := r.unknown(r.path.refuse(messageUnexpectedAttribute, expandedName(attr.Name))); err != nil {
			return err
		}
	}
	qualified, isTyped := r.attribute(xsiType)
	if isTyped {
		if name, ok := r.scope.resolve(qualified); ok {
			r.spellings.update(r.path, func(s *spelling) { s.typeName = name })
		}
	}
	if isNil {
		return r.readNothing()
	}
	return r.readValue(f.simple, f.preset, v, isTyped)
}

// instantiate returns the struct to read into, which for an interface is of the type that xsi:type names.
func (r *xmlReader) instantiate(declaredType reflect.Type, v reflect.Value) (reflect.Value, error) {
	declared := known().byType[declaredType]
	actual := declared
	if qualified, ok := r.attribute(xsiType); ok {
		name, _ := r.scope.resolve(qualified)
		named := known().byName[name]
		switch {
		case named == declared:
			r.spellings.update(r.path, func(s *spelling) { s.typeName = name })
		case named != nil && v.Kind() == reflect.Interface && reflect.TypeOf(named.Value).Implements(v.Type()):
			actual = named
		case declared.Array == nil: // SOAP servers call any array soapenc:Array.
			return v, r.path.refuse(messageUnknownType, qualified)
		}
	}
	if v.Kind() != reflect.Interface {
		return allocate(v), nil
	}
	if actual.Abstract {
		return v, r.path.refuse(messageAbstract, actual.Name.Local)
	}
	v.Set(reflect.New(actual.goType()))
	return dereference(v), nil
}

// readValue notes the text if the writer would not give it back, or if an xsi:type may depend on its spelling.
func (r *xmlReader) readValue(t *simpleType, preset string, v reflect.Value, isTyped bool) error {
	text, err := r.readText()
	if err != nil {
		return err
	}
	isImplied := text == "" && preset != ""
	if isImplied {
		err = r.implyValue(t, preset, allocate(v))
	} else {
		err = r.parse(t, text, v, r.path)
	}
	if err != nil || !isImplied && !isTyped {
		return err
	}
	formatted, _ := t.format(v)
	if t.holdsNames && !isImplied {
		text = formatted
	}
	if isTyped || text != formatted {
		r.spellings.update(r.path, func(s *spelling) { s.text, s.formatted, s.hasText = text, formatted, true })
	}
	return nil
}

// implyValue sets v for an empty element. What can stay empty does, and so is written back as it was.
func (r *xmlReader) implyValue(t *simpleType, preset string, v reflect.Value) error {
	if !canBeEmpty(v) {
		if broken := t.parse(preset, v); broken != nil {
			return r.path.fault(preset, broken)
		}
	} else if v.Kind() == reflect.Slice {
		v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	}
	return nil
}

func (r *xmlReader) parse(t *simpleType, text string, v reflect.Value, path fieldPath) error {
	expanded, ok := t.expandNames(t.normalize(text), r.scope)
	if !ok {
		return path.fault(text, t.unconvertible(nil))
	}
	if broken := t.parse(expanded, v); broken != nil {
		return path.fault(text, broken)
	}
	// The Go type holds a value that its enumeration lacks, so that is only reported.
	if isTolerant && r.onUnknown != nil {
		if broken := t.check(expanded); broken != nil && broken.message == messageEnumeration {
			r.onUnknown(path.fault(text, broken))
		}
	}
	return nil
}

func (r *xmlReader) readComplex(v reflect.Value, preset string, isNil bool) error {
	c := complexTypeOf(v.Type())
	counts := make([]int, len(c.fields))
	err := r.readAttributes(c, v, counts)
	switch {
	case err != nil:
	case isNil:
		err = r.readNothing()
	case c.text >= 0:
		counts[c.text]++
		r.path = r.path.to(&c.fields[c.text], 0)
		err = r.readValue(c.fields[c.text].simple, preset, v.Field(c.text), false)
		r.path = r.path[:len(r.path)-1]
	default:
		err = r.readChildren(c, v, counts)
	}
	if err != nil {
		return err
	}
	// Later, a missing value could not be told from a zero.
	for i := range c.fields {
		if f := &c.fields[i]; counts[i] < f.min && !f.repeated && (!isNil || f.isAttribute()) {
			return r.path.to(f, 0).refuse(messageRequired, "")
		}
	}
	return nil
}

func (r *xmlReader) readAttributes(c *complexType, v reflect.Value, counts []int) error {
	for _, attr := range r.attrs {
		i, isDeclared := c.attributes[attr.Name]
		switch {
		case isDeclared && counts[i] == 0:
			counts[i]++
			f := &c.fields[i]
			if err := r.parse(f.simple, attr.Value, v.Field(i), r.path.to(f, 0)); err != nil {
				return err
			}
			// The writer would take this zero for a field that was never set, and put the fixed value in its place.
			if f.takesFixedValue(v.Field(i)) && !f.hasZeroPreset() {
				return r.path.to(f, 0).fault(attr.Value, violates(messageFixed, f.preset))
			}
		case attr.Name.Space == xsiNamespace || slices.Contains(c.IgnoredAttributes, attr.Name):
		case c.Array != nil && attr.Name != soapReference && attr.Name != soapOffset:
		case !isDeclared && c.otherAttributes >= 0:
			others := v.Field(c.otherAttributes)
			others.Set(reflect.Append(others, reflect.ValueOf(attr)))
		default:
			if err := r.unknown(r.path.refuse(messageUnexpectedAttribute, expandedName(attr.Name))); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *xmlReader) readChildren(c *complexType, v reflect.Value, counts []int) error {
	if c.Array != nil {
		v.Set(reflect.MakeSlice(v.Type(), 0, 0)) // A nil slice is an absent array.
	}
	for current := 0; ; {
		text, start, err := r.next()
		if err != nil {
			return err
		}
		if c.mixed >= 0 && text != "" {
			f := &c.fields[c.mixed]
			allocate(f.add(v.Field(c.mixed))).Field(f.choice.indexOf(mixedTextField)).SetString(text)
		} else if err := r.expectBlank(text); err != nil {
			return err
		}
		if start == nil {
			return nil
		}
		next := c.place(start.Name, current, counts)
		if next < 0 || slices.Contains(c.IgnoredElements, start.Name) {
			if err := r.skipChild(c, start.Name); err != nil {
				return err
			}
			continue
		}
		current = next
		counts[current]++
		f, field := &c.fields[current], c.field(v, current)
		item := f.add(field)
		if err := r.child(*start, r.path.to(f, f.count(field)-1)).read(f, item); err != nil {
			return err
		}
	}
}

// skipChild passes over a child that has no field, if it is ignored or if it is unknown and the reader is tolerant.
func (r *xmlReader) skipChild(c *complexType, name xml.Name) error {
	if !slices.Contains(c.IgnoredElements, name) {
		fault := r.path.refuse(messageUnexpectedElement, expandedName(name))
		if c.declares(name) {
			return fault
		}
		if err := r.unknown(fault); err != nil {
			return err
		}
	}
	return r.decoder.Skip()
}

var anyElementType = reflect.TypeFor[AnyElement]()

func (r *xmlReader) readAny(a *AnyElement) error {
	*a = AnyElement{Name: r.name, Attrs: r.attrs, Prefixes: r.scope}
	for {
		text, start, err := r.next()
		if text != "" {
			a.Content = append(a.Content, AnyContent{CharData: text})
		}
		if start == nil {
			return err
		}
		child := new(AnyElement)
		if err := r.child(*start, append(r.path, pathStep{"Content", len(a.Content)})).readAny(child); err != nil {
			return err
		}
		a.Content = append(a.Content, AnyContent{Element: child})
	}
}
