package cli

import (
	"encoding/json"
	"os/exec"
	"testing"

	"github.com/cubage/cubage/cmd/internal/cartons"
)

func TestTheCartonsExampleSavesVolume(t *testing.T) {
	cmd := exec.Command("cubage", "cartons", "orders.csv", "--column", "order=Order no", "--container-file", "today.csv",
		"--from", "supplier.csv", "--count", "6", "--effort", "20", "--json")
	cmd.Dir = "../../../examples/cartons"
	out, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	var p cartons.Proposal
	if err := json.Unmarshal(out, &p); err != nil || p.Measured != 200 || p.Saving < 0.1 || p.Proposed.Parcels > p.Today.Parcels {
		t.Errorf("got %s, %v", out, err)
	}
}
