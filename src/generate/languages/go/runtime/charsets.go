package runtime

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

var declaredEncoding = regexp.MustCompile(`^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)`)

// toUTF8 converts a document. An encoding that is not built in goes to the caller's function, which may be nil.
func toUTF8(data []byte, other func(string, io.Reader) (io.Reader, error)) ([]byte, error) {
	if order := utf16Order(data); order != nil {
		text, err := decodeUTF16(data, order)
		return bytes.TrimPrefix(text, []byte("\uFEFF")), err
	}
	if text, hasMark := bytes.CutPrefix(data, []byte("\uFEFF")); hasMark {
		return text, nil
	}
	match := declaredEncoding.FindSubmatch(data)
	if match == nil || strings.EqualFold(string(match[1]), "utf-8") {
		return data, nil
	}
	charset := string(match[1])
	if characters, isBuiltIn := upperHalf(charset); isBuiltIn {
		return decodeSingleBytes(characters, data)
	}
	if other == nil {
		return nil, fmt.Errorf("xml: the encoding %s is not built in, so set XSDReadOptions.CharsetReader", charset)
	}
	converted, err := other(charset, bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(converted)
}

const controlCharacters = "\u0080\u0081\u0082\u0083\u0084\u0085\u0086\u0087\u0088\u0089\u008A\u008B\u008C\u008D\u008E\u008F" +
	"\u0090\u0091\u0092\u0093\u0094\u0095\u0096\u0097\u0098\u0099\u009A\u009B\u009C\u009D\u009E\u009F"

// upperHalf returns the characters of the bytes from 128 on, in an encoding that has ASCII below those.
// U+FFFD stands for a byte that has no character.
func upperHalf(charset string) (characters string, ok bool) {
	switch strings.ToLower(charset) {
	case "us-ascii", "ascii":
		return strings.Repeat("\uFFFD", 128), true
	case "iso-8859-1", "latin1":
		return controlCharacters + "\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ", true
	case "iso-8859-2":
		return controlCharacters + "\u00A0Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u00ADŽŻ°ą˛ł´ľśˇ¸šşťź˝žżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙", true
	case "iso-8859-5":
		return controlCharacters + "\u00A0ЁЂЃЄЅІЇЈЉЊЋЌ\u00ADЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя№ёђѓєѕіїјљњћќ§ўџ", true
	case "iso-8859-7":
		return controlCharacters + "\u00A0‘’£€₯¦§¨©ͺ«¬\u00AD\uFFFD―°±²³΄΅Ά·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\uFFFDΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ\uFFFD", true
	case "iso-8859-9":
		return controlCharacters + "\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ", true
	case "iso-8859-15":
		return controlCharacters + "\u00A0¡¢£€¥Š§š©ª«¬\u00AD®¯°±²³Žµ¶·ž¹º»ŒœŸ¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ", true
	case "koi8-r":
		return "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\u00A0⌡°²·÷═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©юабцдефгхийклмнопярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ", true
	case "windows-1250":
		return "€\uFFFD‚\uFFFD„…†‡\uFFFD‰Š‹ŚŤŽŹ\uFFFD‘’“”•–—\uFFFD™š›śťžź\u00A0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00AD®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľżŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙", true
	case "windows-1251":
		return "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\uFFFD™љ›њќћџ\u00A0ЎўЈ¤Ґ¦§Ё©Є«¬\u00AD®Ї°±Ііґµ¶·ё№є»јЅѕїАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя", true
	case "windows-1252":
		return "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ", true
	case "windows-1253":
		return "€\uFFFD‚ƒ„…†‡\uFFFD‰\uFFFD‹\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD‘’“”•–—\uFFFD™\uFFFD›\uFFFD\uFFFD\uFFFD\uFFFD\u00A0΅Ά£¤¥¦§¨©\uFFFD«¬\u00AD®―°±²³΄µ¶·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\uFFFDΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ\uFFFD", true
	case "windows-1254":
		return "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFD\uFFFD\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFD\uFFFDŸ\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ", true
	case "windows-1257":
		return "€\uFFFD‚\uFFFD„…†‡\uFFFD‰\uFFFD‹\uFFFD¨ˇ¸\uFFFD‘’“”•–—\uFFFD™\uFFFD›\uFFFD¯˛\uFFFD\u00A0\uFFFD¢£¤\uFFFD¦§Ø©Ŗ«¬\u00AD®Æ°±²³´µ¶·ø¹ŗ»¼½¾æĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽßąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž˙", true
	}
	return "", false
}

func decodeSingleBytes(upperHalf string, data []byte) ([]byte, error) {
	characters := []rune(upperHalf)
	text := make([]byte, 0, len(data))
	for _, b := range data {
		switch {
		case b < utf8.RuneSelf:
			text = append(text, b)
		case characters[b-utf8.RuneSelf] == utf8.RuneError:
			return nil, fmt.Errorf("xml: the byte %#x is not a character of the declared encoding", b)
		default:
			text = utf8.AppendRune(text, characters[b-utf8.RuneSelf])
		}
	}
	return text, nil
}

var errBrokenUTF16 = errors.New("xml: the document is not valid UTF-16")

// utf16Order returns the byte order of a document in UTF-16, or nil for any other.
func utf16Order(data []byte) binary.ByteOrder {
	switch string(data[:min(len(data), 2)]) {
	case "\xFF\xFE", "<\x00":
		return binary.LittleEndian
	case "\xFE\xFF", "\x00<":
		return binary.BigEndian
	}
	return nil
}

func decodeUTF16(data []byte, order binary.ByteOrder) ([]byte, error) {
	text := make([]byte, 0, len(data))
	for ; len(data) >= 2; data = data[2:] {
		character := rune(order.Uint16(data))
		if utf16.IsSurrogate(character) {
			if data = data[2:]; len(data) < 2 {
				return nil, errBrokenUTF16
			}
			if character = utf16.DecodeRune(character, rune(order.Uint16(data))); character == utf8.RuneError {
				return nil, errBrokenUTF16
			}
		}
		text = utf8.AppendRune(text, character)
	}
	if len(data) > 0 {
		return nil, errBrokenUTF16
	}
	return text, nil
}
