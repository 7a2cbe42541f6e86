package runtime

import "bytes"

// What holds no attributes, by how it starts and ends. The first that fits counts.
var opaqueMarkup = [][2][]byte{
	{[]byte("<!--"), []byte("-->")},
	{[]byte("<![CDATA["), []byte("]]>")},
	{[]byte("<?"), []byte("?>")},
	{[]byte("<!"), nil}, // A declaration may hold any of the others.
}

// normalizeAttributes turns tabs and line breaks in attribute values into spaces, as XML demands (section 3.3.3).
// encoding/xml does not, and afterwards they cannot be told from character references, which must stay.
func normalizeAttributes(data []byte) []byte {
	out := make([]byte, 0, len(data))
	for {
		start := bytes.IndexByte(data, '<')
		if start < 0 {
			return append(out, data...)
		}
		end := start + opaqueLength(data[start:])
		out, data = append(out, data[:end]...), data[end:]
		if end == start {
			out, data = appendTag(out, data)
		}
	}
}

// opaqueLength returns the length of the markup that data starts with, or 0 if that is a tag.
func opaqueLength(data []byte) int {
	if len(data) < 2 || data[1] != '!' && data[1] != '?' {
		return 0
	}
	for _, markup := range opaqueMarkup {
		if inside, ok := bytes.CutPrefix(data, markup[0]); ok {
			_, rest, _ := bytes.Cut(inside, markup[1])
			return len(data) - len(rest)
		}
	}
	return 0
}

// appendTag moves the line breaks of a value behind it, so that errors still have the right line.
func appendTag(out, data []byte) (longer, rest []byte) {
	var quote byte
	breaks := 0
	for i, b := range data {
		switch {
		case quote == 0 && b == '>':
			return append(out, b), data[i+1:]
		case quote == 0:
			if b == '"' || b == '\'' {
				quote = b
			}
			out = append(out, b)
		case b == quote:
			out = append(append(out, b), bytes.Repeat([]byte("\n"), breaks)...)
			quote, breaks = 0, 0
		case b == '\n':
			if breaks++; data[i-1] != '\r' {
				out = append(out, ' ')
			}
		case b == '\t' || b == '\r':
			out = append(out, ' ')
		default:
			out = append(out, b)
		}
	}
	return out, nil
}
