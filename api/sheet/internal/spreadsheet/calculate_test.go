package spreadsheet

import (
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"
	"testing"
)

func unmetered(int64) error { return nil }

func openFile(t testing.TB, name string) *Book {
	data, err := os.ReadFile("../../testdata/workbooks/" + name)
	if err != nil {
		t.Fatal(err)
	}
	b, err := Open(data, 1<<20, unmetered)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestFormulasGiveWhatLibreOfficeGives(t *testing.T) {
	want := openFile(t, "libreoffice.xlsx").byName["formulas"]
	if len(want.Rows) < 60 {
		t.Fatalf("got %d formulas", len(want.Rows))
	}
	for _, name := range []string{"xlsxwriter.xlsx", "libreoffice.xlsx", "libreoffice.ods"} {
		b := openFile(t, name)
		if b.outdated != (name == "xlsxwriter.xlsx") {
			t.Errorf("%s: outdated is %v", name, b.outdated)
		}
		b.outdated = true
		s := b.byName["formulas"]
		for i := range want.Rows {
			got, stored := &s.Rows[i].Cells[0], want.cell(i, 0)
			failed := b.Calculate(s, got)
			x, _ := strconv.ParseFloat(got.Text, 64)
			y, _ := strconv.ParseFloat(stored.Text, 64)
			if failed != nil || got.Kind != stored.Kind || significant(x) != y || got.Kind != Number && got.Text != stored.Text {
				t.Errorf("%s: %s gives %q (%v), want %q", name, got.formula.source, got.Text, failed, stored.Text)
			}
		}
	}
}

// column makes a workbook whose column A holds these formulas, with no results.
func column(t testing.TB, sources ...string) (*Book, *Sheet) {
	b := newBook(unmetered)
	s, err := b.addSheet("List", false)
	for i, source := range sources {
		err = errors.Join(err, b.put(s, i, 0, Cell{formula: &formula{source: source}}, false))
	}
	if err != nil {
		t.Fatal(err)
	}
	return b, s
}

func TestWhatCannotBeCalculatedSaysWhy(t *testing.T) {
	var chain []string
	for i := range 2 * maxDepth {
		chain = append(chain, fmt.Sprintf("A%d", i+2))
	}
	for want, sources := range map[string][]string{
		"uses the function INDIRECT":               {`INDIRECT("A2")`},
		"needs another that uses the function NOW": {"IFERROR(A2,0)", "A3+1", "NOW()"},
		"depends on itself":                        {"A2", "SUM(A:A)"},
		`refers to "Density"`:                      {"Density*2"},
		`refers to "Gone!A1"`:                      {"Gone!A1"},
		"is an array formula":                      {"SUM(A2:A3*2)", "1", "2"},
		"calculates with text":                     {`"1,5"*2`},
		"not sorted":                               {"MATCH(2,A2:A3)", "3", "1"},
		"wildcard":                                 {`MATCH("a*",A2:A3,0)`},
		"wrong number":                             {"IF(1)"},
		"has a form":                               {"1+)"},
		"limit of work":                            chain,
	} {
		b, s := column(t, sources...)
		if failed := b.Calculate(s, &s.Rows[0].Cells[0]); failed == nil || failed.Stored || !strings.Contains(failed.Reason.Error(), want) {
			t.Errorf("%s: got %v, want %s", sources[0], failed, want)
		}
	}
}

func TestACalculationEndsAtItsLimitOrWhenTheCallerGivesUp(t *testing.T) {
	sources := append([]string{"SUM(A2:A5000)"}, strings.Fields(strings.Repeat("1 ", 5000))...)
	b, s := column(t, sources...)
	b.steps = maxSteps - 1000
	if failed := b.Calculate(s, &s.Rows[0].Cells[0]); failed == nil || !errors.Is(failed.Reason, errTooMuch) {
		t.Errorf("got %v", failed)
	}
	b, s = column(t, sources...)
	b.use = func(bytes int64) error { return map[bool]error{true: os.ErrClosed}[bytes == 0] }
	if failed := b.Calculate(s, &s.Rows[0].Cells[0]); failed == nil || !errors.Is(failed.Reason, os.ErrClosed) {
		t.Errorf("got %v", failed)
	}
}

func TestLookupsInOneRangeFindTheFirstEqualEntry(t *testing.T) {
	sources := []string{`"b"`, "3", `"a"`, `"B"`, `"3"`}
	want := []string{"3", "1", "5", "#N/A", "2", "1"}
	for _, key := range []string{`"A"`, `"b"`, `"3"`, `"c"`, "0.1*30", `"B"`} {
		sources = append(sources, "MATCH("+key+",A1:A5,0)")
	}
	b, s := column(t, sources...)
	for i, place := range want {
		if c := &s.Rows[5+i].Cells[0]; b.Calculate(s, c) != nil || c.Text != place {
			t.Errorf("%s gives %q, want %s", sources[5+i], c.Text, place)
		}
	}
}

func FuzzFormula(f *testing.F) {
	for _, r := range openFile(f, "xlsxwriter.xlsx").byName["formulas"].Rows {
		f.Add(strings.ReplaceAll(r.Cells[0].formula.source, "D1:D3", "A2:A4"), "of:=[.A3]*SUM([$List.A3:.A4];1)")
	}
	f.Fuzz(func(t *testing.T, source, openFormula string) {
		b, s := column(t, source, fromOpenFormula(openFormula), "2.5", `"a"`)
		c := &s.Rows[0].Cells[0]
		failed := b.Calculate(s, c)
		if _, err := strconv.ParseFloat(c.Text, 64); (failed != nil) != (c.Kind == Empty) || c.Kind == Number && err != nil || b.depth != 0 {
			t.Fatalf("got %+v, %v at depth %d", c, failed, b.depth)
		}
	})
}
