package runtime

import (
	"encoding/xml"
	"reflect"
	"slices"
	"strings"
)

// xmlReader is an element whose start tag has been read.
type xmlReader struct {
	decoder *xml.Decoder
	name    xml.Name
	attrs   []xml.Attr // Without the declarations of prefixes.
	scope   prefixScope
	path    fieldPath
}

func newReader(d *xml.Decoder, start xml.StartElement, path fieldPath) *xmlReader {
	return (&xmlReader{decoder: d, scope: scopeAround(d)}).child(start, path)
}

func (r *xmlReader) child(start xml.StartElement, path fieldPath) *xmlReader {
	child := &xmlReader{decoder: r.decoder, name: start.Name, scope: r.scope, path: path}
	for _, attr := range start.Attr {
		switch {
		case attr.Name.Space == "xmlns":
			if len(child.scope) <= maxPrefixes { // Past that, reading its content fails.
				child.scope = child.scope.with(attr.Name.Local, attr.Value)
			}
		case attr.Name == xml.Name{Local: "xmlns"}:
			child.scope = child.scope.with("", attr.Value)
		default:
			child.attrs = append(child.attrs, attr)
		}
	}
	return child
}

func (r *xmlReader) attribute(name xml.Name) (value string, ok bool) {
	for _, attr := range r.attrs {
		if attr.Name == name {
			return strings.TrimFunc(attr.Value, isXMLSpace), true
		}
	}
	return "", false
}

// next returns the text before the next child, and that child. At the end tag there is none.
func (r *xmlReader) next() (text string, child *xml.StartElement, err error) {
	if len(r.path) > maxDepth {
		return "", nil, errTooDeep
	}
	if len(r.scope) > maxPrefixes {
		return "", nil, errTooManyPrefixes
	}
	var run strings.Builder
	for {
		token, err := r.decoder.Token()
		if err != nil {
			return "", nil, err
		}
		switch token := token.(type) {
		case xml.CharData:
			run.Write(token)
		case xml.StartElement:
			return run.String(), &token, nil
		case xml.EndElement:
			return run.String(), nil, nil
		}
	}
}

// readText reads content that has no children.
func (r *xmlReader) readText() (string, error) {
	text, child, err := r.next()
	if child != nil {
		return "", r.path.refuse(messageUnexpectedElement, expandedName(child.Name))
	}
	return text, err
}

func (r *xmlReader) expectBlank(text string) error {
	if text = strings.TrimFunc(text, isXMLSpace); text != "" {
		return r.path.fault(text, violates(messageUnexpectedText, ""))
	}
	return nil
}

func (r *xmlReader) readNothing() error {
	text, err := r.readText()
	if err != nil {
		return err
	}
	return r.expectBlank(text)
}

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

	switch {
	case f.simple != nil:
		if i := slices.IndexFunc(r.attrs, func(a xml.Attr) bool { return a.Name.Space != xsiNamespace }); i >= 0 {
			return r.path.refuse(messageUnexpectedAttribute, expandedName(r.attrs[i].Name))
		}
		if isNil {
			return r.readNothing()
		}
		return r.readValue(f.simple, f.preset, v)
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

// instantiate returns the struct to read into, which for an interface is of the type that xsi:type names.
func (r *xmlReader) instantiate(declaredType reflect.Type, v reflect.Value) (reflect.Value, error) {
	declared := knownFacts().byType[declaredType]
	actual := declared
	if qualified, ok := r.attribute(xsiType); ok {
		name, _ := r.scope.resolve(qualified)
		named := knownFacts().byName[name]
		switch {
		case named != nil && v.Kind() == reflect.Interface && reflect.TypeOf(named.value).Implements(v.Type()):
			actual = named
		case named != declared && declared.array == nil: // SOAP servers call any array soapenc:Array.
			return v, r.path.refuse(messageUnknownType, qualified)
		}
	}
	if v.Kind() != reflect.Interface {
		return allocate(v), nil
	}
	if actual.abstract {
		return v, r.path.refuse(messageAbstract, actual.name.Local)
	}
	v.Set(reflect.New(actual.goType()))
	return dereference(v), nil
}

func (r *xmlReader) readValue(t *simpleType, preset string, v reflect.Value) error {
	text, err := r.readText()
	if err != nil {
		return err
	}
	if text != "" || preset == "" {
		return r.parse(t, text, v, r.path)
	}
	// What can stay empty does, and so is written back as it was.
	if v = allocate(v); !canBeEmpty(v) {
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
		err = r.readValue(c.fields[c.text].simple, preset, v.Field(c.text))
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
		case attr.Name.Space == xsiNamespace || slices.Contains(c.ignoredAttributes, attr.Name):
		case c.array != nil && attr.Name != soapReference && attr.Name != soapOffset:
		case !isDeclared && c.otherAttributes >= 0:
			others := v.Field(c.otherAttributes)
			others.Set(reflect.Append(others, reflect.ValueOf(attr)))
		default:
			return r.path.refuse(messageUnexpectedAttribute, expandedName(attr.Name))
		}
	}
	return nil
}

func (r *xmlReader) readChildren(c *complexType, v reflect.Value, counts []int) error {
	if c.array != nil {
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
		if slices.Contains(c.ignoredElements, start.Name) {
			if err := r.decoder.Skip(); err != nil {
				return err
			}
			continue
		}
		if current = c.place(start.Name, current, counts); current < 0 {
			return r.path.refuse(messageUnexpectedElement, expandedName(start.Name))
		}
		counts[current]++
		f, field := &c.fields[current], c.field(v, current)
		item := f.add(field)
		if err := r.child(*start, r.path.to(f, f.count(field)-1)).read(f, item); err != nil {
			return err
		}
	}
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
