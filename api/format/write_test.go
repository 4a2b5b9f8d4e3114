package format

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/cubage/cubage/engine/model"
)

// fill gives every field a value, so that the writer cannot miss one that the model gains.
func fill(v reflect.Value, n *int64) {
	*n++
	switch {
	case v.Type() == decimalType:
		v.Set(reflect.ValueOf(model.Fixed(*n, 2)))
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), n)
		}
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		fill(v.Index(0), n)
		fill(v.Index(1), n)
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), n)
	case v.Kind() == reflect.Map:
		v.Set(reflect.ValueOf(map[string]string{"containers": "null"}))
	case v.Kind() == reflect.String:
		v.SetString("é\x1b\n\\\"containers\": null,\"unpacked\":null")
	case v.CanFloat():
		v.SetFloat(float64(*n) / 8)
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	default:
		v.SetInt(*n)
	}
}

func TestSolutionsAreWrittenAsEncodingJSONWouldAndReadBack(t *testing.T) {
	s := &model.Solution{}
	fill(reflect.ValueOf(s).Elem(), new(int64))
	want, _ := json.Marshal(s)
	for kind, placementLines := range map[Kind]int{JSON: 8, JSONLines: 0} {
		var text, compact bytes.Buffer
		if err := WriteSolution(&text, s, kind); err != nil {
			t.Fatal(err)
		}
		if err := json.Compact(&compact, text.Bytes()); err != nil || compact.String() != string(want) {
			t.Errorf("%s: %v\n got %s\nwant %s", kind, err, &compact, want)
		}
		if got := strings.Count(text.String(), "\n      {\"item\""); got != placementLines {
			t.Errorf("%s has %d lines of placements", kind, got)
		}
		doc, _ := firstDocument("s."+string(kind), text.String())
		if got, err := doc.Solution(); err != nil || !reflect.DeepEqual(got, s) {
			t.Errorf("%s came back as %+v, %v", kind, got, err)
		}
	}
}

func TestEmptyListsAreNotNull(t *testing.T) {
	var text strings.Builder
	if err := WriteSolution(&text, &model.Solution{Runs: []model.Run{{}}}, JSONLines); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{`"containers":[]`, `"unpacked":[]`, `"checks":[]`, `"bound":null`} {
		if !strings.Contains(text.String(), want) {
			t.Errorf("%s lacks %s", &text, want)
		}
	}
}

func TestOtherToolsSolutionsAreRead(t *testing.T) {
	doc, _ := firstDocument("s.json", `{"solver": {"a": [1]}, "containers": [{"id": 1, "placements": [{"item": 2, "x": 0.5, "tint": "red"}]}]}`)
	s, err := doc.Solution()
	if err != nil || s.Containers[0].Placements[0] != (model.Placement{Item: "2", X: decimal("0.5")}) {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestFailuresAreReadBack(t *testing.T) {
	var text strings.Builder
	want := &Failure{Name: "a", Line: 1, Message: "two\nlines"}
	if err := WriteFailure(&text, want); err != nil {
		t.Fatal(err)
	}
	doc, _ := firstDocument("s.jsonl", text.String())
	if _, err := doc.Solution(); !reflect.DeepEqual(err, want) {
		t.Errorf("got %#v", err)
	}
}

func TestWriteErrorsAreReturned(t *testing.T) {
	r, w := io.Pipe()
	r.Close()
	if err := WriteSolution(w, &model.Solution{}, JSON); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkWriteMillionPlacements(b *testing.B) {
	placements := make([]model.Placement, 1_000_000)
	for i := range placements {
		n := model.Fixed(int64(i), 1)
		placements[i] = model.Placement{Item: "sku-1042", X: n, Y: n, Z: n, Length: n, Width: n, Height: n}
	}
	s := &model.Solution{Containers: []model.LoadedContainer{{Placements: placements}}}
	b.ReportAllocs()
	for b.Loop() {
		if err := WriteSolution(io.Discard, s, JSON); err != nil {
			b.Fatal(err)
		}
	}
}
