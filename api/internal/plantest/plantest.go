// Package plantest helps the tests of the packages that show plans.
package plantest

import (
	"errors"
	"strings"
	"testing"

	"github.com/cubage/cubage/api/format"
	"github.com/cubage/cubage/engine/model"
)

// Read decodes a problem and a solution from YAML.
func Read(t testing.TB, problem, solution string) (*model.Problem, *model.Solution) {
	t.Helper()
	var docs [2]*format.Document
	for i, text := range []string{problem, solution} {
		reader, err := format.NewReader(strings.NewReader(text), "test", format.YAML)
		if err == nil {
			docs[i], err = reader.Next()
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	p, problemErr := docs[0].Problem()
	s, solutionErr := docs[1].Solution()
	if err := errors.Join(problemErr, solutionErr); err != nil {
		t.Fatal(err)
	}
	return p, s
}
