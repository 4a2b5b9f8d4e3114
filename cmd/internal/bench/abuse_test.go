package bench

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/sheet"
	"github.com/cubage/cubage/engine/model"
)

// A problem that is refused for a slip would put no load on the server.
func TestTheProblemsOfTheAbuseBenchmarkAreValid(t *testing.T) {
	for _, text := range []string{ordinaryOrder, crossedRods(20_000, false), crossedRods(1000, true), oversizedItems(), manyCubes(280_000)} {
		var p model.Problem
		err := json.Unmarshal([]byte(text), &p)
		if err == nil {
			err = p.Validate()
		}
		if err != nil {
			t.Errorf("%.60s: %v", text, err)
		}
	}
}

func TestTheWorkbookOfTheAbuseBenchmarkIsReadToItsEnd(t *testing.T) {
	if _, err := sheet.Read(strings.NewReader(wideWorkbook(2)), "list.xlsx", sheet.Options{}); err == nil || !strings.Contains(err.Error(), "no column is the length") {
		t.Errorf("got %v", err)
	}
}
