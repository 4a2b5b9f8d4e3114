package main

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

const repository = "../../.."

func TestTheCommittedSchemasAreCurrent(t *testing.T) {
	files, err := generate(repository)
	if err != nil {
		t.Fatal(err)
	}
	for name, schema := range files {
		want, err := encode(schema)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := os.ReadFile(filepath.Join(repository, name)); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is out of date; run make generate-schema", name)
		}
	}
}
