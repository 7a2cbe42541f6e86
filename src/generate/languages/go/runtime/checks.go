package runtime

import "reflect"

// The user's own checks. They are added by init functions, since one may well call Validate, and a table that
// named it would then be an initialization cycle.
var (
	valueChecks  = map[string][]func(string) error{}
	recordChecks = map[reflect.Type]func(any) error{}
)

func addValueCheck(typeName string, check func(string) error) {
	valueChecks[typeName] = append(valueChecks[typeName], check)
}

func addRecordCheck[T any](check func(*T) error) {
	recordChecks[reflect.TypeFor[T]()] = func(pointer any) error { return check(pointer.(*T)) }
}

func (t *simpleType) runChecks(text string) *violation {
	for _, check := range valueChecks[t.Name] {
		if err := check(text); err != nil {
			return &violation{message: err.Error(), cause: err}
		}
	}
	return nil
}

func runRecordCheck(v reflect.Value) *violation {
	if check := recordChecks[v.Type()]; check != nil {
		if err := check(v.Addr().Interface()); err != nil {
			return &violation{message: err.Error(), cause: err}
		}
	}
	return nil
}
