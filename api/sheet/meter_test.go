package sheet

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// countdown is a context that ends once it has been asked so many times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestAReadingThatIsStoppedAtAnyPointGivesNoList(t *testing.T) {
	for _, text := range []string{
		"Length,Width,Height\n" + strings.Repeat("1,2,3\n", 20),
		workbookOf("List", cells(header, "A|1|2|3|4", "B|1|2|3|4"), "Containers", cells("Length|Width|Height", "9|9|9")),
	} {
		whole := &countdown{t.Context(), 1 << 30}
		if _, err := ReadContext(whole, strings.NewReader(text), "list", Options{}); err != nil {
			t.Fatal(err)
		}
		looks := 1<<30 - whole.left
		if looks < 40 {
			t.Errorf("the context was asked only %d times", looks)
		}
		for left := range looks {
			if list, err := ReadContext(&countdown{t.Context(), left}, strings.NewReader(text), "list", Options{}); list != nil || !errors.Is(err, context.Canceled) {
				t.Fatalf("after %d of %d looks: %v", left, looks, err)
			}
		}
	}
}

func TestMemoryIsReservedForRowsAndForEmptyCells(t *testing.T) {
	refused := errors.New("refused")
	options := Options{Reserve: func(bytes int64) error {
		if bytes > 4<<20 {
			return refused
		}
		return nil
	}}
	const start = "Length,Width,Height\n1,2,3\n"
	for text, want := range map[string]error{
		start + strings.Repeat("1,2,3\n", 5000):                                            refused,
		start + strings.Repeat(",,\n", 5000):                                               nil,
		workbookOf("List", cells(header, "A|1|2|3|4")):                                     nil,
		workbookOf("List", `<sheetData><row><c r="A20000"><v>1</v></c></row></sheetData>`): refused,
	} {
		if _, err := Read(strings.NewReader(text), "list", options); !errors.Is(err, want) {
			t.Errorf("%.40q: got %v, want %v", text, err, want)
		}
	}
}

// brokenWriter takes the byte-order mark, and nothing after it.
type brokenWriter struct{}

func (brokenWriter) Write(data []byte) (int, error) {
	if len(data) > 3 {
		return 0, io.ErrClosedPipe
	}
	return len(data), nil
}

func TestWritingALoadListStopsEarly(t *testing.T) {
	p, s := &model.Problem{}, &model.Solution{Containers: []model.LoadedContainer{{Placements: make([]model.Placement, 10_000)}}}
	if err := WriteXLSXContext(&countdown{t.Context(), 100}, io.Discard, p, s); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	var err error
	// Each row that is made allocates.
	if allocations := testing.AllocsPerRun(1, func() { err = WriteCSV(brokenWriter{}, p, s) }); !errors.Is(err, io.ErrClosedPipe) || allocations > 20_000 {
		t.Errorf("got %v after %v allocations", err, allocations)
	}
}
