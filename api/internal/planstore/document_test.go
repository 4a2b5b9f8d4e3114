package planstore

import (
	"strings"
	"testing"
)

func TestADamagedPlanIsRefusedWithItsPlace(t *testing.T) {
	const start = "{\"format\": \"cubage-workspace\", \"version\": 1,\n"
	for document, want := range map[string]string{
		"":                     "line 1, character 1, unexpected end",
		start + `"name": NaN}`: "line 2, character 9, invalid character 'N'",
		start + `"name": 7}`:   `line 2, character 9, "name" has the wrong kind of value`,
	} {
		if _, err := readDocument([]byte(document)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", document, err, want)
		}
	}
}
