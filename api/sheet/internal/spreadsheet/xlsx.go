package spreadsheet

import (
	"cmp"
	"net/url"
	"path"
	"regexp"
	"strconv"
	"strings"
)

// xlsxBook holds what the sheets of an .xlsx workbook share.
type xlsxBook struct {
	*Book
	archive *archive
	strings []string
	formats []*Format // by style
}

// relationships are the parts that one part refers to.
type relationships struct{ byID, byType map[string]string }

func (a *archive) relationships(part string) (relationships, error) {
	found := relationships{map[string]string{}, map[string]string{}}
	folder, base := path.Split(part)
	name := folder + "_rels/" + base + ".rels"
	if !a.has(name) {
		return found, nil
	}
	return found, a.walk(name, visitor{start: func(e element) error {
		if e.name != "Relationship" {
			return nil
		}
		target := strings.ReplaceAll(e.get("Target"), `\`, "/")
		if !strings.HasPrefix(target, "/") {
			target = path.Join(folder, target)
		}
		if unescaped, err := url.PathUnescape(target); err == nil && !a.has(target) {
			target = unescaped
		}
		found.byID[e.get("Id")], found.byType[path.Base(e.get("Type"))] = target, target
		return a.use(cellMemory + int64(len(target)))
	}})
}

func readXLSX(b *Book, a *archive) error {
	root, err := a.relationships("")
	if err != nil {
		return err
	}
	main := partName(cmp.Or(root.byType["officeDocument"], "xl/workbook.xml"))
	if strings.HasSuffix(main, ".bin") || a.has("xl/workbook.bin") {
		return Refusal("is a binary .xlsb workbook; " + SaveAs)
	}
	x := &xlsxBook{Book: b, archive: a}
	ids, err := x.readSheetList(main)
	if err != nil {
		return err
	}
	related, err := a.relationships(main)
	if err != nil {
		return err
	}
	if err := x.readStrings(cmp.Or(related.byType["sharedStrings"], "xl/sharedStrings.xml")); err != nil {
		return err
	}
	if err := x.readStyles(cmp.Or(related.byType["styles"], "xl/styles.xml")); err != nil {
		return err
	}
	for i, s := range b.Sheets {
		s.Err = x.readSheet(s, related.byID[ids[i]])
		if isRefusal(s.Err) {
			return s.Err
		}
	}
	return b.use(0)
}

// readSheetList adds the sheets, still empty, and returns the relationship of each.
func (x *xlsxBook) readSheetList(part string) (ids []string, err error) {
	if x.archive.has(part) {
		err = x.archive.walk(part, visitor{start: func(e element) (err error) {
			switch e.name {
			case "sheet":
				ids = append(ids, e.get("id"))
				_, err = x.addSheet(unescape(e.get("name")), cmp.Or(e.get("state"), "visible") != "visible")
			case "calcPr":
				x.outdated = e.is("fullCalcOnLoad") || e.isNot("calcCompleted") || e.get("calcMode") == "manual" && e.isNot("calcOnSave")
			}
			return err
		}})
	}
	if err == nil && ids == nil {
		err = Refusal("is an archive, but no .xlsx or .ods workbook; " + SaveAs)
	}
	return ids, err
}

// richText gathers the runs of a string, without the phonetic guides of Japanese text.
type richText struct {
	text            []byte
	inRun, phonetic bool
}

// enter is told of each element that starts or ends.
func (r *richText) enter(name string, inside bool) {
	switch name {
	case "t":
		r.inRun = inside
	case "rPh":
		r.phonetic = inside
	}
}

func (r *richText) add(text []byte) {
	if r.inRun && !r.phonetic {
		r.text = append(r.text, text...)
	}
}

func (r *richText) take() string {
	text := unescape(string(r.text))
	r.text = r.text[:0]
	return text
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// unescape restores the characters that XML cannot hold, which are written as in _x000D_.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
}

func (x *xlsxBook) readStrings(part string) error {
	if !x.archive.has(part) {
		return nil
	}
	var r richText
	return x.archive.walk(part, visitor{
		start: func(e element) error {
			r.enter(e.name, true)
			return nil
		},
		text: r.add,
		end: func(name string) error {
			r.enter(name, false)
			if name != "si" {
				return nil
			}
			x.strings = append(x.strings, r.take())
			return x.use(64)
		},
	})
}

func (x *xlsxBook) readStyles(part string) error {
	if !x.archive.has(part) {
		return nil
	}
	custom := map[int]*Format{}
	var ids []int
	var list string // conditional formats and named styles have elements of the same names
	err := x.archive.walk(part, visitor{start: func(e element) error {
		switch {
		case e.name == "numFmts" || e.name == "cellXfs" || e.name == "cellStyleXfs" || e.name == "dxfs":
			list = e.name
		case e.name == "numFmt" && list == "numFmts":
			custom[e.count("numFmtId", 0)] = parseFormat(e.get("formatCode"))
			return x.use(cellMemory)
		case e.name == "xf" && list == "cellXfs":
			ids = append(ids, e.count("numFmtId", 0))
			return x.use(64)
		}
		return nil
	}})
	for _, id := range ids {
		x.formats = append(x.formats, cmp.Or(custom[id], builtInFormat(id)))
	}
	return err
}
