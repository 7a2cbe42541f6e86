// Joins the generated package, since a check of a record must see its type.
package meter

import (
	"errors"
	"strings"
)

var ErrSerial = errors.New("it must start with S")

func checkSerial(text string) error {
	if !strings.HasPrefix(text, "S") {
		return ErrSerial
	}
	return nil
}

func checkSpan(span *Span) error {
	if span.From > span.To {
		return errors.New("it ends before it starts")
	}
	return Serial("S").Validate()
}
