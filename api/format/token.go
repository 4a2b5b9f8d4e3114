package format

import (
	"fmt"
	"strconv"
	"strings"
)

// source is a stream of tokens, so that one decoder serves JSON and YAML.
type source interface {
	next() (token, error)
	// finish fails if anything follows the document's one value.
	finish() error
}

type tokenKind uint8

const (
	null tokenKind = iota
	boolean
	number
	quoted
	plain // unquoted in YAML: the field that takes it decides what it is
	beginObject
	beginList
	end // of an object or a list
)

type token struct {
	kind tokenKind
	text string
	at   position
}

// nesting returns how much deeper the text is after the token.
func (t *token) nesting() int {
	switch t.kind {
	case beginObject, beginList:
		return 1
	case end:
		return -1
	}
	return 0
}

func (t token) String() string {
	switch t.kind {
	case null:
		return "null"
	case beginObject:
		return "an object"
	case beginList:
		return "a list"
	case quoted:
		return "the text " + strconv.Quote(clip(t.text))
	case plain:
		return strconv.Quote(clip(t.text))
	default:
		return clip(t.text)
	}
}

// clip shortens text that a message quotes.
func clip(text string) string {
	const limit = 60
	if len(text) > limit {
		return strings.ToValidUTF8(text[:limit], "") + "..."
	}
	return text
}

// syntaxError is a fault after which nothing more can be read.
type syntaxError struct {
	at      position
	message string
}

func (e *syntaxError) Error() string { return e.message }

func stopAt(at position, format string, args ...any) error {
	return &syntaxError{at, fmt.Sprintf(format, args...)}
}

// maxDepth is far more than any problem or plan needs.
const maxDepth = 64

func tooDeep(at position) error { return stopAt(at, "nested more than %d levels deep", maxDepth) }
