package format

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

// Spaces at the end make a text long without moving anything in it.
func TestALongTextReadsAsAShortOneDoes(t *testing.T) {
	items := `{"items": [` + strings.Repeat(`{"length": 1.5, "width": 2, "height": 3, "id": "a"}, `, 5000)
	for _, rest := range []string{
		`{}]}`, `{"colour": [1, {}], "width": "2"}, null]}`, `{"width": "2"}, {"length": 01}]}`, `{},]}`, `{}]} {}`, `{}]} x`,
		`{"id": "\ud800"}]}`, `{"a": ` + strings.Repeat("[", 70),
	} {
		short := &Document{name: "a.json", kind: JSON, line: 1, data: []byte(items + rest)}
		long := &Document{name: "a.json", kind: JSON, line: 1, data: []byte(items + rest + strings.Repeat(" ", longText))}
		want, wantErr := short.Problem()
		got, err := long.Problem()
		if len(got.Items) < 5000 || !reflect.DeepEqual(got, want) || fmt.Sprint(err) != fmt.Sprint(wantErr) {
			t.Errorf("ending in %s: got %d items and %v, want %d and %v", rest, len(got.Items), err, len(want.Items), wantErr)
		}
	}
}
