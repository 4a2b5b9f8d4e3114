package format

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/go-json-experiment/json/jsontext"
)

// The decoder finds repeated fields itself, and the document has checked the encoding.
var jsonOptions = []jsontext.Options{jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true)}

type jsonSource struct {
	data []byte
	kind Kind
	dec  *jsontext.Decoder
	// recent holds texts seen lately. Field names and most numbers repeat, and then cost no memory.
	recent []string
}

func newJSONSource(data []byte, kind Kind) *jsonSource {
	recent := 256
	if len(data) >= longText {
		recent = 1 << 14
	}
	return &jsonSource{data: data, kind: kind, dec: jsontext.NewDecoder(bytes.NewBuffer(data), jsonOptions...), recent: make([]string, recent)}
}

func (s *jsonSource) next() (token, error) {
	switch kind := s.dec.PeekKind(); kind {
	case '"', '0', 't', 'f', 'n':
		return s.scalar(kind)
	}
	delimiter, err := s.dec.ReadToken()
	if err != nil {
		return token{}, s.explain(err)
	}
	t := token{kind: end, at: atOffset(int(s.dec.InputOffset()) - 1)}
	switch delimiter.Kind() {
	case '{':
		t.kind = beginObject
	case '[':
		t.kind = beginList
	}
	if s.dec.StackDepth() > maxDepth {
		return t, tooDeep(t.at)
	}
	return t, nil
}

func (s *jsonSource) scalar(kind jsontext.Kind) (token, error) {
	raw, err := s.dec.ReadValue()
	if err != nil {
		return token{}, s.explain(err)
	}
	t := token{kind: boolean, at: atOffset(int(s.dec.InputOffset()) - len(raw))}
	switch kind {
	case 'n':
		t.kind = null
	case '0':
		t.kind = number
	case '"':
		t.kind = quoted
		if bytes.IndexByte(raw, '\\') < 0 {
			raw = raw[1 : len(raw)-1]
		} else if raw, err = jsontext.AppendUnquote(nil, raw); err != nil {
			return t, stopAt(t.at, `the text has a \u escape that is half of a character`)
		}
	}
	t.text = s.intern(raw)
	return t, nil
}

func (s *jsonSource) intern(text []byte) string {
	var hash uint
	for _, c := range text {
		hash = hash*31 + uint(c)
	}
	hash &= uint(len(s.recent) - 1) // a power of two
	if s.recent[hash] != string(text) {
		s.recent[hash] = string(text)
	}
	return s.recent[hash]
}

func (s *jsonSource) finish() error {
	rest := bytes.TrimLeft(s.data[s.dec.InputOffset():], " \t\n")
	at := atOffset(len(s.data) - len(rest))
	switch {
	case len(rest) == 0:
		return nil
	case rest[0] == '{' && s.kind == JSON:
		return stopAt(at, "a second object follows the first; for several, put one on each line of a .jsonl file")
	}
	return stopAt(at, "invalid JSON: more text follows the closing brace")
}

func (s *jsonSource) explain(err error) error {
	syntax, ok := errors.AsType[*jsontext.SyntacticError](err)
	if !ok || errors.Is(err, io.ErrUnexpectedEOF) {
		hint := "is it cut off, or a closing bracket missing?"
		if s.kind == JSONLines {
			hint = "in JSON Lines each object is whole on one line"
		}
		return stopAt(atOffset(len(s.data)), "invalid JSON: it ends too soon; %s", hint)
	}
	offset := min(int(syntax.ByteOffset), len(s.data))
	before, rest := bytes.TrimSpace(s.data[:offset]), s.data[offset:]
	starts := func(text []byte, chars string) bool { return bytes.IndexAny(text[:min(len(text), 4)], chars) == 0 }
	cause := syntax.Err.Error()
	switch {
	case starts(rest, ",") && starts(bytes.TrimSpace(rest[1:]), "]}"), starts(rest, "]}") && bytes.HasSuffix(before, []byte(",")):
		cause = "a comma before a closing bracket"
	case starts(rest, "\n\t") && strings.Contains(cause, "in string"):
		cause = `a line break or tab inside text; is a closing quote (") missing?`
	case starts(rest, "/#"):
		cause = "comments are not allowed; YAML allows them"
	case starts(rest, "'‘’“”„"):
		cause = `text goes in straight double quotes (")`
	case starts(rest, "0123456789") && bytes.HasSuffix(before, []byte("0")):
		cause = "a number must not start with 0; put an id in quotes"
	case starts(rest, "0123456789") && bytes.HasSuffix(before, []byte(",")):
		cause = "a number where a field name should be; " + decimalPoint
	}
	return stopAt(atOffset(offset), "invalid JSON: %s", cause)
}
