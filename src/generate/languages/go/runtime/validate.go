package runtime

import (
	"encoding/xml"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// ValidationErrors is what Validate returns: every fault, in the order of the fields.
type ValidationErrors []*ValidationError

func (faults ValidationErrors) Error() string {
	lines := make([]string, len(faults))
	for i, fault := range faults {
		lines[i] = fault.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap lets errors.As find the first fault.
func (faults ValidationErrors) Unwrap() []error {
	errs := make([]error, len(faults))
	for i, fault := range faults {
		errs[i] = fault
	}
	return errs
}

// validateRoot checks that one field of a RootElement is set, and checks that against the schema.
func validateRoot(pointer any) error {
	f, v, fault := rootElementAt(pointer).chosen()
	if fault != nil {
		return ValidationErrors{fault}
	}
	return validateField(f, v, pathFrom(f.goName))
}

// validateValue checks what pointer leads to, which has a type of the schema.
func validateValue(pointer any) error {
	v := reflect.ValueOf(pointer)
	t := v.Type().Elem()
	return validateField(&xmlField{valueType: t, simple: simpleTypeOf(t)}, v, pathFrom(t.Name()))
}

// parseValue checks text against the simple type T, and returns its value.
func parseValue[T any](text string) (value T, err error) {
	v := reflect.ValueOf(&value).Elem()
	t := simpleTypeOf(v.Type())
	if t == nil {
		return value, fmt.Errorf("%s is not a simple type of the schema", v.Type())
	}
	broken := t.check(text)
	if broken == nil {
		broken = t.parse(t.normalize(text), v)
	}
	if broken != nil {
		return value, pathFrom(t.Name).fault(text, broken)
	}
	return value, nil
}

func validateIfStrict(f *xmlField, v reflect.Value, path fieldPath) error {
	if !alwaysValidates {
		return nil
	}
	return validateField(f, v, path)
}

func validateField(f *xmlField, v reflect.Value, path fieldPath) error {
	var found faultFinder
	found.checkItem(f, v, path)
	switch {
	case found.isTooDeep:
		return errTooDeep
	case len(found.faults) > 0:
		return found.faults
	}
	return nil
}

type faultFinder struct {
	faults    ValidationErrors
	isTooDeep bool
}

func (ff *faultFinder) report(path fieldPath, value string, broken *violation) {
	if broken != nil {
		ff.faults = append(ff.faults, path.fault(value, broken))
	}
}

// checkItem checks v, one value of f.
func (ff *faultFinder) checkItem(f *xmlField, v reflect.Value, path fieldPath) {
	if ff.isTooDeep = ff.isTooDeep || len(path) > maxDepth; ff.isTooDeep {
		return
	}
	switch f.kind {
	case elementField:
		ff.checkElement(f, v, path)
	case attributeField:
		ff.checkValue(f.simple, f, v, path)
	case otherAttributesField:
		if name := v.Interface().(xml.Attr).Name; !f.wildcard.admits(name) {
			ff.report(path, "", violates(messageUnexpectedAttribute, expandedName(name)))
		}
	case otherElementField:
		if name := dereference(v).Interface().(AnyElement).Name; !f.wildcard.admits(name) {
			ff.report(path, "", violates(messageUnexpectedElement, expandedName(name)))
		}
	case choiceField:
		v = dereference(v)
		if i, broken := f.choice.chosen(v); broken != nil {
			ff.report(path, "", broken)
		} else {
			member := &f.choice.fields[i]
			ff.checkItem(member, v.Field(i), path.to(member, 0))
		}
	}
}

func (ff *faultFinder) checkElement(f *xmlField, v reflect.Value, path fieldPath) {
	v, isNil := f.unwrap(v)
	switch {
	case isNil && f.isFixed:
		ff.report(path, "", violates(messageNil, ""))
	case isNil && (f.simple != nil || !v.IsValid()):
	case !v.IsValid():
		ff.report(path, "", violates(messageRequired, ""))
	case f.simple != nil:
		ff.checkValue(f.simple, f, v, path)
	case f.valueType == anyElementType:
		element := v.Addr().Interface().(*AnyElement)
		hasChildren := slices.ContainsFunc(element.Content, func(c AnyContent) bool { return c.Element != nil })
		ff.checkFixedText(f, element.Text(), hasChildren, path)
	case known().byType[v.Type()] == nil:
		ff.report(path, "", violates(messageUnknownType, v.Type().String()))
	default:
		before := len(ff.faults)
		ff.checkComplex(f, v, isNil, path)
		if !isNil && len(ff.faults) == before {
			ff.report(path, "", runRecordCheck(v))
		}
	}
}

// checkValue checks the text of owner, which is an element or an attribute.
func (ff *faultFinder) checkValue(t *simpleType, owner *xmlField, v reflect.Value, path fieldPath) {
	text, broken := t.format(v)
	if text == "" && owner.kind == elementField {
		text = owner.preset
	}
	if broken == nil {
		broken = t.check(text)
	}
	if broken == nil && owner.isFixed && !t.equal(text, owner.preset) {
		broken = violates(messageFixed, owner.preset)
	}
	ff.report(path, text, broken)
}

func (ff *faultFinder) checkFixedText(element *xmlField, text string, hasChildren bool, path fieldPath) {
	if element.isFixed && (hasChildren || text != "" && text != element.preset) {
		ff.report(path, text, violates(messageFixed, element.preset))
	}
}

func (ff *faultFinder) checkComplex(element *xmlField, v reflect.Value, isNil bool, path fieldPath) {
	c := complexTypeOf(v.Type())
	if c.Abstract {
		ff.report(path, "", violates(messageAbstract, c.Name.Local))
	}
	hasWrongCounts := false
	for i := range c.fields {
		f, field := &c.fields[i], c.field(v, i)
		if isNil && !f.isAttribute() || f.takesFixedValue(field) {
			continue
		}
		if i == c.text {
			ff.checkValue(f.simple, element, field, path.to(f, 0))
			continue
		}
		count := f.count(field)
		for n := range count {
			ff.checkItem(f, f.item(field, n), path.to(f, n))
		}
		if i == c.mixed {
			var text string
			count, text = splitMixed(f, field)
			ff.checkFixedText(element, text, count > 0, path)
		}
		ff.checkOccurs(f, count, path)
		hasWrongCounts = hasWrongCounts || count < f.min || count > f.max
	}
	if isNil {
		return
	}
	before := len(ff.faults)
	for _, rule := range c.Rules {
		ff.report(path, "", c.checkRule(rule, v))
	}
	// After a fault of those kinds, the content model would only say the same again.
	if c.Content != nil && !hasWrongCounts && len(ff.faults) == before {
		ff.report(path, "", c.Content.check(c.childNames(v)))
	}
}

// splitMixed returns the number of elements in mixed content, and its text.
func splitMixed(f *xmlField, field reflect.Value) (elements int, text string) {
	var all strings.Builder
	textIndex := f.choice.indexOf(mixedTextField)
	for n := range f.count(field) {
		item := dereference(f.item(field, n))
		if i, _ := f.choice.chosen(item); i == textIndex {
			all.WriteString(item.Field(i).String())
		} else {
			elements++
		}
	}
	return elements, all.String()
}

func (ff *faultFinder) checkOccurs(f *xmlField, count int, path fieldPath) {
	switch {
	case count < f.min && !f.repeated:
		ff.report(path.to(f, -1), "", violates(messageRequired, ""))
	case count < f.min:
		ff.report(path.to(f, -1), strconv.Itoa(count), violates(messageMinOccurs, strconv.Itoa(f.min)))
	case count > f.max:
		ff.report(path.to(f, -1), strconv.Itoa(count), violates(messageMaxOccurs, strconv.Itoa(f.max)))
	}
}

func (c *complexType) checkRule(rule presenceRule, v reflect.Value) *violation {
	firstPresent := func(group string) string {
		for _, name := range strings.Fields(group) {
			if i := c.byGoName[name]; c.fields[i].count(v.Field(i)) > 0 {
				return name
			}
		}
		return ""
	}
	var rivals []string
	for _, group := range rule.Exclusive {
		if name := firstPresent(group); name != "" {
			rivals = append(rivals, name)
		}
	}
	if len(rivals) > 1 {
		return violates(messageExclusive, strings.Join(rivals, ", "))
	}
	if rule.AnyOf != "" && (rule.When == "" || firstPresent(rule.When) != "") && firstPresent(rule.AnyOf) == "" {
		return violates(messageAnyOf, strings.ReplaceAll(rule.AnyOf, " ", ", "))
	}
	return nil
}
