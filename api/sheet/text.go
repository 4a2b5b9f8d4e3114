package sheet

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/textenc"
)

const (
	separators = "\t;,|，"
	maxRowSize = 1 << 20
	headSize   = 64 << 10
)

// looksDelimited tells a table from JSON and YAML, by the first lines.
func looksDelimited(head []byte) bool {
	text, _ := io.ReadAll(textenc.NewReader(bytes.NewReader(head)))
	for line := range strings.Lines(string(text)) {
		line = strings.TrimSpace(line)
		key, _, isPair := strings.Cut(line, ":")
		switch {
		case line == "" || line[0] == '#':
		case strings.ContainsAny(line[:1], "{[%") || strings.HasPrefix(line, "- ") || strings.HasPrefix(line, "---"):
			return false
		case isPair && slices.Contains([]string{"version", "name", "objective", "units", "containers", "items", "rules"}, strings.Trim(key, `"'`)):
			return false
		case !strings.Contains(line, ": ") && strings.ContainsAny(line, separators):
			return true
		}
	}
	return false
}

// openText settles the encoding from up to so many bytes, and the separator from the header.
func openText(r io.Reader, sample int, name string, o Options, kind listKind) (*table, error) {
	if o.Sheet != "" && kind != containerList {
		return nil, model.Invalid(name, "is a text file, which has no sheets; leave out --sheet")
	}
	in := textenc.NewReader(r)
	head, err := io.ReadAll(io.LimitReader(in, int64(sample)))
	if err != nil {
		return nil, err
	}
	start := bytes.TrimSpace(head[:min(len(head), 512)])
	if bytes.IndexByte(start, 0) >= 0 {
		return nil, model.Invalid(name, "has a NUL byte, so it is neither text nor an .xlsx or .ods workbook; %s", saveAs)
	}
	if bytes.HasPrefix(start, []byte("%PDF")) || bytes.HasPrefix(start, []byte("<")) && bytes.Contains(start, []byte("</")) || bytes.HasPrefix(start, []byte("<?xml")) {
		return nil, model.Invalid(name, "is neither CSV nor an .xlsx or .ods workbook; %s", saveAs)
	}
	whole := head
	if len(head) == sample {
		whole = head[:bytes.LastIndexByte(head, '\n')+1] // not the half of a character
	}
	var notes []string
	page, given := textenc.Named(o.Encoding)
	if utf8.Valid(whole) && (!given || !isASCII(whole)) {
		page = textenc.UTF8
	} else if !given {
		if page, err = chooseCodePage(whole, name, o, kind); err != nil {
			return nil, err
		}
		notes = append(notes, "the text is read as "+page.Name+"; --encoding sets another")
	}
	separator, _ := chooseSeparator(page, head, o, kind)
	rows := newSplitter(page.Reader(io.MultiReader(bytes.NewReader(head), in)), name, separator)
	t, err := newTable(name, o.meter.rows(rows.next), o, kind)
	o.trace.found(t, "", nil)
	if t != nil && t.lacksSeparator() {
		return nil, model.Invalid(name, "no separator was found between the columns; save the list with commas, semicolons or tabs between them, since spaces do not count")
	}
	if err != nil {
		return nil, err
	}
	t.delimited, t.notes = true, append(notes, t.notes...)
	return t, nil
}

// lacksSeparator reports whether no sides were found, and most rows are one cell of several words.
func (t *table) lacksSeparator() bool {
	rows, unsplit := append([]row{{cells: t.header}}, t.ahead...), 0
	for _, r := range rows {
		if len(r.cells) == 1 && len(strings.Fields(r.cells[0].text)) >= 3 {
			unsplit++
		}
	}
	return t.score() < complete && 2*unsplit > len(rows)
}

func isASCII(text []byte) bool { return utf8.RuneCount(text) == len(text) }

// chooseCodePage takes the code page in which the header makes most sense, or else the one that the bytes look like.
func chooseCodePage(text []byte, name string, o Options, kind listKind) (textenc.CodePage, error) {
	var best []textenc.CodePage
	top := -1
	for _, page := range textenc.Common() {
		if _, score := chooseSeparator(page, text, o, kind); score > top {
			best, top = []textenc.CodePage{page}, score
		} else if score == top {
			best = append(best, page)
		}
	}
	for _, page := range textenc.Regional() {
		// These share most of their letters with another page, so only a header that makes more sense speaks for one.
		if _, score := chooseSeparator(page, text, o, kind); score > top {
			best, top = []textenc.CodePage{page}, score
		}
	}
	offset, _ := textenc.Check(text)
	line := 1 + bytes.Count(text[:offset], []byte("\n"))
	if len(best) == 1 && best[0].Name != textenc.UTF8.Name {
		return best[0], nil
	}
	if textenc.PartlyUTF8(text) {
		return textenc.UTF8, model.Invalid(name, "line %d is not UTF-8, though other text in the file is; save the whole file as UTF-8, or give --encoding", line)
	}
	if page, ok := textenc.Likeliest(text); ok {
		return page, nil
	}
	return textenc.UTF8, model.Invalid(name, "line %d is not UTF-8, and its encoding is unclear; give --encoding, such as windows-1252, windows-1251, gbk or shift_jis", line)
}

// chooseSeparator obeys a first line such as sep=; and else takes the separator that gives the best header.
func chooseSeparator(page textenc.CodePage, head []byte, o Options, kind listKind) (best string, top int) {
	text, _ := io.ReadAll(page.Reader(bytes.NewReader(head[:min(len(head), headSize)])))
	first, _, _ := bytes.Cut(text, []byte("\n"))
	candidates := separators
	if declared := declaredSeparator(string(first)); declared != "" {
		candidates = declared
	}
	best, top = ",", -1
	widest := 0
	for _, r := range candidates {
		if !bytes.ContainsRune(text, r) || o.meter.check() != nil {
			continue
		}
		rows, _ := rowSource(newSplitter(bytes.NewReader(text), "", string(r)).next).head(o.headerRow(kind))
		if l, _, _ := headerAt(rows, o.headerRow(kind), o, kind); l != nil && (l.score() > top || l.score() == top && len(l.columns) > widest) {
			best, top, widest = string(r), l.score(), len(l.columns)
		}
	}
	return best, top
}

func declaredSeparator(line string) string {
	line = strings.TrimPrefix(line, `"`)
	if len(line) > 4 && len(line) < 40 && strings.EqualFold(line[:4], "sep=") && line[4] != '\n' && line[4] != '"' {
		r, _ := utf8.DecodeRuneInString(line[4:])
		return string(r)
	}
	return ""
}

// splitter reads delimited text. Lists are full of inch marks, which encoding/csv either refuses or
// lets swallow the rows that follow. Here a quote that does not enclose a whole cell is just a character.
type splitter struct {
	lines           *bufio.Scanner
	name, separator string
	pending         []string // lines read in search of a closing quote
	number          int
}

func newSplitter(r io.Reader, name, separator string) *splitter {
	lines := bufio.NewScanner(r)
	lines.Buffer(nil, maxRowSize)
	return &splitter{lines: lines, name: name, separator: separator}
}

// peek returns the line that is i after the next.
func (s *splitter) peek(i int) (string, bool) {
	for len(s.pending) <= i {
		if !s.lines.Scan() {
			return "", false
		}
		s.pending = append(s.pending, s.lines.Text())
	}
	return s.pending[i], true
}

func (s *splitter) next() (row, error) {
	line, ok := s.peek(0)
	switch err := s.lines.Err(); {
	case ok:
	case errors.Is(err, bufio.ErrTooLong):
		return row{}, model.Invalid(s.name, "row %d is past the limit of 1 MiB", s.number+1)
	case err != nil:
		return row{}, err
	default:
		return row{}, io.EOF
	}
	s.pending, s.number = s.pending[1:], s.number+1
	r := row{number: s.number}
	if line == "" || s.number == 1 && declaredSeparator(line) != "" {
		return r, nil
	}
	r.cells = make([]cell, 0, min(strings.Count(line, s.separator)+1, maxColumns))
	for more := true; more && len(r.cells) < maxColumns; {
		text, rest, quoted := s.quoted(line)
		if quoted {
			line, more = strings.CutPrefix(rest, s.separator)
		} else {
			text, line, more = strings.Cut(line, s.separator)
		}
		r.cells = append(r.cells, textCell(text))
	}
	return r, nil
}

// quoted reads a cell in quotes from the start of line, going on to further lines if need be.
func (s *splitter) quoted(line string) (text, rest string, ok bool) {
	const maxLines = 100
	if rest, ok = strings.CutPrefix(strings.TrimLeft(line, " "), `"`); !ok {
		return "", "", false
	}
	width := strings.Count(line, s.separator)
	var b strings.Builder
	for used := 0; used < maxLines; {
		before, after, found := strings.Cut(rest, `"`)
		b.WriteString(before)
		switch next := strings.TrimLeft(after, " "); {
		case !found:
			// A cell that takes in what looks like a row of numbers lacks its closing quote.
			if rest, ok = s.peek(used); !ok || used == 0 && width >= 3 && strings.Count(rest, s.separator) >= width && digitCells(before, s.separator) >= 3 {
				return "", "", false
			}
			b.WriteByte('\n')
			used++
		case strings.HasPrefix(after, `"`):
			b.WriteByte('"')
			rest = after[1:]
		case next == "" || strings.HasPrefix(next, s.separator):
			s.pending = s.pending[used:]
			return b.String(), next, true
		default:
			return "", "", false
		}
	}
	return "", "", false
}

func digitCells(text, separator string) (n int) {
	for part := range strings.SplitSeq(text, separator) {
		if part != "" && isDigit(part[0]) {
			n++
		}
	}
	return n
}

func textCell(text string) cell {
	text = trim(text)
	// Exports write ="007" to keep a spreadsheet from dropping the zeros.
	if inner, ok := strings.CutPrefix(text, `="`); ok && inner != "" && strings.Index(inner, `"`) == len(inner)-1 {
		text = inner[:len(inner)-1]
	}
	if !utf8.ValidString(text) {
		return cell{text: strings.ToValidUTF8(text, "\ufffd"), flaw: "is not UTF-8; give --encoding, such as windows-1252 or gbk"}
	}
	return cell{text: text}
}
