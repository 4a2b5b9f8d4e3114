package spreadsheet

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// SaveAs is the advice for a file that cannot be read.
const SaveAs = "save it as .xlsx or .csv"

// ErrUnpacked is the error of a workbook that unpacks to more than the limit.
var ErrUnpacked = errors.New("the workbook unpacks to more than the limit")

// The XML decoder holds a whole tag or text in memory, and the names of all open elements.
const (
	maxTokenSize = 1 << 20
	maxNesting   = 256
)

// archive is the parts of a workbook, by their names in lower case.
type archive struct {
	parts map[string]*zip.File
	use   func(bytes int64) error
}

func partName(name string) string {
	return strings.TrimPrefix(strings.ToLower(strings.ReplaceAll(name, `\`, "/")), "/")
}

func openArchive(data []byte, limit int64, use func(int64) error) (*archive, error) {
	files, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, err
	}
	a, left := &archive{map[string]*zip.File{}, use}, uint64(limit)
	for _, part := range files.File {
		// Package zip stops at the size that a part declares.
		if part.UncompressedSize64 > left {
			return nil, ErrUnpacked
		}
		left -= part.UncompressedSize64
		a.parts[partName(part.Name)] = part
	}
	return a, nil
}

func (a *archive) has(name string) bool { return a.parts[partName(name)] != nil }

// visitor is told of the elements and the text of a part. Any of its functions may be nil.
type visitor struct {
	start func(element) error
	text  func([]byte)
	end   func(name string) error
}

// walk reads an XML part. A part is read only once, so that no file can multiply the work by naming it often.
func (a *archive) walk(name string, v visitor) error {
	part := a.parts[partName(name)]
	if part == nil {
		return fmt.Errorf("the part %s is missing", name)
	}
	delete(a.parts, partName(name))
	if err := a.use(unpackedMemory * int64(part.UncompressedSize64)); err != nil {
		return err
	}
	r, err := part.Open()
	if err != nil {
		return err
	}
	defer r.Close()
	limited := &io.LimitedReader{R: transform.NewReader(r, unicode.BOMOverride(transform.Nop))}
	decoder := xml.NewDecoder(limited)
	decoder.CharsetReader = decodeCharset
	for depth := 0; ; {
		limited.N = maxTokenSize
		token, err := decoder.Token()
		switch {
		case limited.N == 0 || depth > maxNesting:
			return errors.New("an XML element is too long or too deeply nested")
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		depth += v.nesting(token)
		if err := errors.Join(v.visit(token), a.use(0)); err != nil {
			return err
		}
	}
}

func (visitor) nesting(token xml.Token) int {
	switch token.(type) {
	case xml.StartElement:
		return 1
	case xml.EndElement:
		return -1
	}
	return 0
}

func (v visitor) visit(token xml.Token) error {
	switch t := token.(type) {
	case xml.StartElement:
		if v.start != nil {
			return v.start(element{t.Name.Local, t.Attr})
		}
	case xml.CharData:
		if v.text != nil {
			v.text(t)
		}
	case xml.EndElement:
		if v.end != nil {
			return v.end(t.Name.Local)
		}
	}
	return nil
}

func decodeCharset(label string, r io.Reader) (io.Reader, error) {
	if strings.HasPrefix(strings.ToLower(label), "utf") {
		return r, nil // the byte-order mark has settled it
	}
	encoding, err := htmlindex.Get(label)
	if err != nil {
		return nil, err
	}
	return encoding.NewDecoder().Reader(r), nil
}

// element is a start tag. Namespaces are ignored, since each format has several editions of them.
type element struct {
	name       string
	attributes []xml.Attr
}

// get returns the last attribute of this name, or "".
func (e element) get(name string) (value string) {
	for _, a := range e.attributes {
		if a.Name.Local == name && a.Name.Space != "xmlns" {
			value = a.Value
		}
	}
	return value
}

func (e element) is(name string) bool { return e.get(name) == "1" || e.get(name) == "true" }

func (e element) isNot(name string) bool { return e.get(name) == "0" || e.get(name) == "false" }

// count returns an attribute that is a whole number, or else the usual value. It is at most one past MaxCells.
func (e element) count(name string, usual int) int {
	text, n := strings.TrimSpace(e.get(name)), 0
	for _, digit := range text {
		if digit < '0' || digit > '9' {
			return usual
		}
		n = min(n*10+int(digit-'0'), MaxCells+1)
	}
	if text == "" {
		return usual
	}
	return n
}
