package sheet

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/cubage/cubage/api/sheet/internal/spreadsheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
)

const (
	saveAs       = spreadsheet.SaveAs
	zipMark      = "PK\x03\x04"
	compoundMark = "\xd0\xcf\x11\xe0" // of .xls, and of a workbook with a password
)

func isWorkbook(head []byte) bool {
	return bytes.HasPrefix(head, []byte(zipMark)) || bytes.HasPrefix(head, []byte(compoundMark))
}

// workbook chooses the worksheets to read.
type workbook struct {
	file    *spreadsheet.Book
	sheets  map[string]*spreadsheet.Sheet
	name    string
	options Options
}

func openWorkbook(data []byte, name string, o Options, kind listKind) (*book, error) {
	return inWorkbook(data, name, o, func(w *workbook) (*book, error) { return w.read(kind) })
}

// inWorkbook calls read with the workbook that data holds.
func inWorkbook[T any](data []byte, name string, o Options, read func(*workbook) (*T, error)) (*T, error) {
	if bytes.HasPrefix(data, []byte(compoundMark)) {
		return nil, model.Invalid(name, "is an old .xls workbook, or has a password; %s, with no password", saveAs)
	}
	file, err := spreadsheet.Open(data, o.maxSize(), o.meter.use)
	switch refusal, refused := errors.AsType[spreadsheet.Refusal](err); {
	case refused:
		return nil, model.Invalid(name, "%v", refusal)
	case errors.Is(err, spreadsheet.ErrUnpacked):
		return nil, model.Invalid(name, "%v of %s", err, byteCount(o.maxSize()))
	case err != nil:
		return nil, model.Invalid(name, "%v", damaged(err))
	}
	w := &workbook{file: file, sheets: map[string]*spreadsheet.Sheet{}, name: name, options: o}
	for _, s := range file.Sheets {
		if w.sheets[s.Name] != nil {
			return nil, model.Invalid(name, "%v", damaged(fmt.Errorf("two sheets are named %q", s.Name)))
		}
		w.sheets[s.Name] = s
	}
	return read(w)
}

func damaged(cause error) error {
	return fmt.Errorf("the workbook is damaged (%s); open it and %s", clip(cause.Error()), saveAs)
}

// table reads a whole worksheet. It returns a table if there is any header, even with an error.
func (w *workbook) table(sheet string, kind listKind) (*table, error) {
	source := fmt.Sprintf("%s[%s]", w.name, clip(sheet))
	rows, err := w.rows(w.sheets[sheet])
	if err != nil {
		return nil, &unreadable{model.Invalid(source, "%v", damaged(err))}
	}
	t, err := newTable(source, rowsOf(rows), w.options, kind)
	if t != nil {
		for _, col := range t.columns {
			if col.used && w.sheets[sheet].HiddenColumns[col.index] {
				t.notes = append(t.notes, fmt.Sprintf("column %s is hidden, but read like the rest", letter(col.index)))
			}
		}
	}
	return t, err
}

// unreadable is a worksheet that cannot be passed over, since it may hold the list.
type unreadable struct{ error }

func (u *unreadable) Unwrap() error { return u.error }

func (w *workbook) read(kind listKind) (*book, error) {
	var all []string
	for _, s := range w.file.Sheets {
		all = append(all, s.Name)
	}
	visible := slices.DeleteFunc(slices.Clone(all), func(sheet string) bool { return w.sheets[sheet].Hidden })
	ofContainers := func(sheet string) bool { return says(sheet, "containers") }
	preferred := slices.DeleteFunc(slices.Clone(visible), func(sheet string) bool { return ofContainers(sheet) != (kind == containerList) })
	if want := w.options.Sheet; want != "" && kind != containerList {
		i := slices.IndexFunc(all, func(sheet string) bool { return strings.EqualFold(trim(sheet), trim(want)) })
		if i < 0 {
			return nil, model.Invalid(w.name, "--sheet: there is no sheet %q; %s", want, suggest.Hint(want, all))
		}
		preferred, visible = all[i:i+1], append(visible, all[i])
	}
	main, chosen, err := w.only(preferred, kind)
	if len(preferred) < len(visible) && (main == nil || main.score() < complete) && w.options.Sheet == "" {
		if _, broken := errors.AsType[*unreadable](err); !broken {
			main, chosen, err = w.only(visible, kind)
		}
	}
	w.options.trace.found(main, chosen, all)
	if err != nil {
		return nil, err
	}
	b := &book{main: main, inMemory: true}
	var unread []string
	for _, sheet := range all {
		switch {
		case sheet == chosen:
		case kind != containerList && !w.options.ItemsOnly && b.containers == nil && ofContainers(sheet) && slices.Contains(visible, sheet):
			b.containers, err = w.table(sheet, containerList)
			w.options.trace.foundContainers(b.containers)
			if err != nil {
				return nil, err
			}
		default:
			unread = append(unread, clip(sheet))
		}
	}
	if unread != nil {
		main.notes = append(main.notes, "sheets not read: "+strings.Join(unread, ", "))
	}
	return b, nil
}

// only returns the one sheet that has a list, or else the error of the sheet that comes nearest.
func (w *workbook) only(sheets []string, kind listKind) (best *table, chosen string, bestErr error) {
	bestErr = model.Invalid(w.name, "has no visible sheet with anything on it; --sheet names a hidden one")
	for _, sheet := range sheets {
		t, err := w.table(sheet, kind)
		_, broken := errors.AsType[*unreadable](err)
		switch both := t != nil && best != nil && min(t.score(), best.score()) >= complete; {
		case broken:
			return nil, "", err
		case t == nil:
		case both && kind == containerList:
			return best, "", model.Invalid(w.name, "the sheets %q and %q could both list the containers; name one of them Containers", chosen, sheet)
		case both:
			return best, chosen, model.Invalid(w.name, "the sheets %q and %q could both list the items; choose one with --sheet, or name a sheet of containers Containers", chosen, sheet)
		case best == nil || t.score() > best.score():
			best, chosen, bestErr = t, sheet, err
		}
	}
	return best, chosen, bestErr
}
