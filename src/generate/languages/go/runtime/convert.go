package runtime

import (
	"cmp"
	"encoding"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
)

var qualifiedNameType = reflect.TypeFor[xml.Name]()

func (t *simpleType) isBinaryIn(v reflect.Value) bool {
	return strings.HasSuffix(t.Scalar, "Binary") && v.Kind() == reflect.Slice && v.Type().Elem().Kind() == reflect.Uint8
}

func (t *simpleType) isNameIn(v reflect.Value) bool {
	return t.Scalar == "QName" && v.Type().ConvertibleTo(qualifiedNameType)
}

func (t *simpleType) unconvertible(cause error) *violation {
	return &violation{message: messageType, detail: cmp.Or(t.Scalar, t.Name), cause: cause}
}

// canBeEmpty reports whether v has a value that is written as no text.
func canBeEmpty(v reflect.Value) bool {
	_, parses := v.Addr().Interface().(encoding.TextUnmarshaler)
	return !parses && (v.Kind() == reflect.String || v.Kind() == reflect.Slice)
}

// parse sets v from normalized text.
func (t *simpleType) parse(text string, v reflect.Value) *violation {
	v = allocate(v)
	if isMapped, err := t.parseMapped(text, v.Addr().Interface()); err != nil {
		return t.unconvertible(err)
	} else if isMapped {
		return nil
	}
	if t.item != nil && v.Kind() == reflect.Slice {
		words := xmlWords(text)
		v.Set(reflect.MakeSlice(v.Type(), len(words), len(words)))
		for i, word := range words {
			if broken := t.item.parse(word, v.Index(i)); broken != nil {
				return broken
			}
		}
		return nil
	}
	if !isLexical(t.Scalar, text) {
		return t.unconvertible(nil)
	}
	if err := t.setScalar(text, v); err != nil {
		return t.unconvertible(err)
	}
	return nil
}

func (t *simpleType) parseMapped(text string, pointer any) (isMapped bool, err error) {
	if isStandard, err := parseStandard(t.Scalar, text, pointer); isStandard {
		return true, err
	}
	if custom, ok := pointer.(encoding.TextUnmarshaler); ok {
		return true, custom.UnmarshalText([]byte(text))
	}
	return false, nil
}

func (t *simpleType) setScalar(text string, v reflect.Value) error {
	switch {
	case v.Kind() == reflect.String:
		v.SetString(text)
	case v.Kind() == reflect.Bool:
		truth, err := strconv.ParseBool(text)
		v.SetBool(truth)
		return err
	case v.CanInt():
		number, err := strconv.ParseInt(text, 10, v.Type().Bits())
		v.SetInt(number)
		return err
	case v.CanUint():
		number, err := parseUnsigned(text, v.Type().Bits())
		v.SetUint(number)
		return err
	case v.CanFloat():
		number, err := strconv.ParseFloat(text, v.Type().Bits())
		v.SetFloat(number)
		if !errors.Is(err, strconv.ErrRange) { // Too large a number is infinity.
			return err
		}
	case t.isBinaryIn(v):
		data, err := decodeBinary(t.Scalar, text)
		v.SetBytes(data)
		return err
	case t.isNameIn(v):
		v.Set(reflect.ValueOf(parseExpandedName(text)).Convert(v.Type()))
	default:
		return fmt.Errorf("%s has no method UnmarshalText", v.Type())
	}
	return nil
}

// format is the reverse of parse.
func (t *simpleType) format(v reflect.Value) (string, *violation) {
	if v = dereference(v); !v.IsValid() {
		return "", violates(messageRequired, "")
	}
	if text, isMapped, err := t.formatMapped(v); err != nil {
		return "", t.unconvertible(err)
	} else if isMapped {
		return text, nil
	}
	switch {
	case v.Kind() == reflect.String:
		return v.String(), nil
	case v.Kind() == reflect.Bool:
		return strconv.FormatBool(v.Bool()), nil
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10), nil
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10), nil
	case v.CanFloat():
		return t.formatFloat(v.Float(), v.Type().Bits()), nil
	case t.isBinaryIn(v) && t.Scalar == "hexBinary":
		return fmt.Sprintf("%X", v.Bytes()), nil
	case t.isBinaryIn(v):
		return base64.StdEncoding.EncodeToString(v.Bytes()), nil
	case t.isNameIn(v):
		return expandedName(v.Convert(qualifiedNameType).Interface().(xml.Name)), nil
	case t.item != nil && v.Kind() == reflect.Slice:
		return t.formatList(v)
	}
	return "", t.unconvertible(fmt.Errorf("%s has no method MarshalText", v.Type()))
}

func (t *simpleType) formatMapped(v reflect.Value) (text string, isMapped bool, err error) {
	if v.CanAddr() { // What an interface holds cannot be.
		v = v.Addr()
	}
	if text, isStandard, err := formatStandard(t.Scalar, v.Interface()); isStandard {
		return text, true, err
	}
	if custom, ok := v.Interface().(encoding.TextMarshaler); ok {
		data, err := custom.MarshalText()
		return string(data), true, err
	}
	return "", false, nil
}

func (t *simpleType) formatFloat(number float64, bits int) string {
	size := math.Abs(number)
	switch {
	case math.IsInf(number, 1):
		return "INF"
	case math.IsInf(number, -1):
		return "-INF"
	case (t.Scalar == "float" || t.Scalar == "double") && size != 0 && (size < 1e-6 || size >= 1e21):
		return strconv.FormatFloat(number, 'E', -1, bits)
	}
	return strconv.FormatFloat(number, 'f', -1, bits)
}

func (t *simpleType) formatList(v reflect.Value) (string, *violation) {
	words := make([]string, v.Len())
	for i := range words {
		word, broken := t.item.format(v.Index(i))
		if broken != nil {
			return word, broken
		}
		// Such an item would be read back as none, or as several.
		if len(xmlWords(word)) != 1 {
			return word, t.unconvertible(nil)
		}
		words[i] = word
	}
	return strings.Join(words, " "), nil
}
