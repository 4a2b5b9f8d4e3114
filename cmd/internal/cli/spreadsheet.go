package cli

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/api/report"
	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// sheetFlags settle what a spreadsheet leaves open.
type sheetFlags struct {
	columnTexts   []string
	decimal       *string
	containerFile string
	sheetOptions  sheet.Options
	mappingOut    io.Writer
	onMappings    func([]sheet.Mapping) // if set, it gets them in place of mappingOut

	mappings []sheet.Mapping // of the input, as far as it was read at the start
	sample   *sheet.List     // the first order of a batch that has no fault
	// With lateRefusal, a list that cannot be read still gives a document, which has the error.
	lateRefusal bool
	refusal     error // of the one list, or of the container file
	listWarned  bool

	mu        sync.Mutex
	catalogue []byte // the container file
	byUnits   map[model.Units]*sheet.List
}

func (f *sheetFlags) add(cmd *cobra.Command) {
	f.mappingOut = os.Stderr
	flags := cmd.Flags()
	flags.StringVar(&f.containerFile, "container-file", "", "use the containers that this spreadsheet `FILE` lists, not the problem's")
	flags.StringArrayVar(&f.columnTexts, "column", nil, "read a spreadsheet's column as a field: `FIELD=HEADER`, or FIELD=LETTER, or FIELD= for none; repeatable")
	f.decimal = choiceFlag(cmd, "decimal", "", "the decimal `SEPARATOR` of a spreadsheet: point or comma", "point", "comma")
	flags.StringVar(&f.sheetOptions.Encoding, "encoding", "", "the `ENCODING` of a CSV file that is not Unicode, such as windows-1252 or gbk")
	flags.StringVar(&f.sheetOptions.Sheet, "sheet", "", "the `NAME` of the worksheet that lists the items")
	flags.IntVar(&f.sheetOptions.HeaderRow, "header-row", 0, "the `ROW` of a spreadsheet, from 1, that has the header of the items")
}

func (f *sheetFlags) check(faults *model.InputError) {
	f.sheetOptions.Decimal, f.sheetOptions.Columns = *f.decimal, override.Columns(f.columnTexts, faults)
	if f.containerFile != "" {
		var err error
		if f.catalogue, err = readFile(f.containerFile); err != nil {
			faults.Add("--container-file", "%v", err)
		}
	}
}

func readFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	var data []byte
	if err == nil {
		defer file.Close()
		data, err = io.ReadAll(io.LimitReader(file, format.MaxSize+1))
	}
	if err != nil {
		return nil, fileError(path, "cannot be read", err)
	}
	return data, nil
}

// given reports whether some flag is set that only a spreadsheet can obey, and no file of containers or of rates does.
func (f *sheetFlags) given(tariff bool) bool {
	return f.sheetOptions.Sheet != "" || f.sheetOptions.HeaderRow != 0 || f.containerFile == "" && (f.columnTexts != nil || !tariff && (*f.decimal != "" || f.sheetOptions.Encoding != ""))
}

func (f *sheetFlags) show(mappings []sheet.Mapping) {
	if f.onMappings != nil {
		f.onMappings(mappings)
		return
	}
	for _, m := range mappings {
		_ = report.Mapping(f.mappingOut, m) // the result that follows meets the same error
	}
}

// addFileContainers adds those of --container-file, in the problem's units.
func (f *sheetFlags) addFileContainers(draft *override.Draft) error {
	p := draft.Problem
	f.mu.Lock()
	defer f.mu.Unlock()
	list := f.byUnits[p.Units]
	if list == nil {
		options := f.sheetOptions
		options.Units, options.Sheet = p.Units, ""
		var err error
		if list, err = sheet.ReadContainers(bytes.NewReader(f.catalogue), f.containerFile, options); err != nil {
			f.refusal = err
			return err
		}
		if f.byUnits == nil {
			f.byUnits = map[model.Units]*sheet.List{}
			f.show(list.Mappings)
		}
		f.byUnits[p.Units] = list
	}
	if err := checkListUnits(f.containerFile, list, p); err != nil {
		f.refusal = err
		return err
	}
	draft.AddListed(list.Problem.Containers, list.Presets)
	draft.Warnings = append(draft.Warnings, list.Warnings...)
	return nil
}

// checkListUnits refuses a list of containers that has a unit where the items have none.
func checkListUnits(path string, list *sheet.List, p *model.Problem) error {
	switch units := list.Problem.Units; {
	case units.Length != p.Units.Length && p.Units.Length == "":
		return model.Invalid(path, "is in %s, but the items have no unit of length; give --unit", units.Length)
	case units.Weight != p.Units.Weight && p.Units.Weight == "" && override.HasWeights(p):
		return model.Invalid(path, "is in %s, but the items have no unit of weight; give --weight-unit", units.Weight)
	}
	return nil
}

// locateContainers gives faults in the containers of --container-file their cells.
func (f *sheetFlags) locateContainers(err error) error {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, list := range f.byUnits {
		return list.Locate(err) // all have the same rows
	}
	return err
}

// readSheet makes in a spreadsheet: one problem, or with an order column a batch.
func (f *sheetFlags) readSheet(in *input, r io.Reader) error {
	if f.sheetOptions.Columns["order"] != "" {
		return f.readOrders(in, r)
	}
	list, err := sheet.Read(r, in.name, f.sheetOptions)
	if _, invalid := errors.AsType[*model.InputError](err); invalid && f.lateRefusal && f.sheetOptions.Validate() == nil {
		name := strings.TrimSuffix(filepath.Base(in.name), filepath.Ext(in.name))
		f.refusal, list = err, &sheet.List{Problem: &model.Problem{Name: name}, Err: err}
	} else if err != nil {
		return err
	}
	f.mappings, f.listWarned = list.Mappings, len(list.Warnings) > 0
	in.next = func() (*format.Document, error) {
		if list == nil {
			return nil, io.EOF
		}
		f.show(list.Mappings)
		doc := list.Document()
		list = nil
		return doc, nil
	}
	return nil
}

// sampleWithin is how many orders are read ahead, at most, to find one that has no fault.
const sampleWithin = 1000

func (f *sheetFlags) readOrders(in *input, r io.Reader) error {
	orders, err := sheet.NewOrders(r, in.name, f.sheetOptions)
	if err != nil {
		return err
	}
	// The skipped rows are known only at the end, and an interrupt may leave Next running.
	var mappings atomic.Pointer[[]sheet.Mapping]
	mappings.Store(new(orders.Mappings()))
	in.batch, in.closed = true, func() { f.show(*mappings.Load()) }
	f.mappingOut = os.Stderr
	f.mappings = orders.Mappings()
	var ahead []*sheet.List
	var aheadErr error
	for f.sample == nil && len(ahead) < sampleWithin {
		var list *sheet.List
		if list, aheadErr = orders.Next(); aheadErr != nil {
			break
		}
		ahead = append(ahead, list)
		if list.Err == nil {
			f.sample = list
		}
	}
	in.next = func() (*format.Document, error) {
		var list *sheet.List
		err := aheadErr
		if len(ahead) > 0 {
			list, ahead, err = ahead[0], ahead[1:], nil
		} else if err == nil {
			list, err = orders.Next()
		}
		if errors.Is(err, io.EOF) {
			mappings.Store(new(orders.Mappings()))
		}
		if err != nil {
			return nil, err
		}
		return list.Document(), nil
	}
	return nil
}
