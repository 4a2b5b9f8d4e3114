package planstore

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"go.etcd.io/bbolt"

	"github.com/cubage/cubage/api/internal/workspace"
)

var roomy = Limits{Plans: 100, Bytes: 1 << 30}

func named(name string) []byte {
	return fmt.Appendf(nil, `{"format":"cubage-workspace","version":1,"name":%q,"inputs":{"items":[],"containers":[]},"alternatives":[]}`, name)
}

func create(t *testing.T, s *Store, document []byte) Entry {
	t.Helper()
	entry, err := s.Put(NewID(), document, "", []string{Absent})
	if err != nil {
		t.Fatal(err)
	}
	return entry
}

func read(t *testing.T, s *Store, id string) []byte {
	t.Helper()
	_, document, err := s.Get(id, func(int64) error { return nil })
	if err != nil {
		t.Fatal(err)
	}
	return document
}

func wantError(t *testing.T, what string, got, want error) {
	t.Helper()
	if !errors.Is(got, want) {
		t.Errorf("%s: got %v, want %v", what, got, want)
	}
}

func errorOf[T any](_ T, err error) error { return err }

func TestAPlanIsReplacedOnlyByOneThatKnowsItsRevision(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "data")
	s := New(folder, roomy)
	if entries, err := s.List(); len(entries) != 0 || err != nil || !errors.Is(errorOf(os.Stat(folder)), os.ErrNotExist) {
		t.Fatalf("an empty store has %v, %v, or made its folder", entries, err)
	}
	first, other := create(t, s, named("first")), create(t, s, named("other"))
	second, err := s.Put(first.ID, named("second"), "my-revision", []string{"unanswered", first.Revision})
	if err != nil || second.Revision != "my-revision" {
		t.Fatal(second, err)
	}
	wantError(t, "an old revision", errorOf(s.Put(first.ID, named("late"), "", []string{first.Revision})), ErrChanged)
	wantError(t, "creating it again", errorOf(s.Put(first.ID, named("late"), "", []string{Absent})), ErrChanged)
	wantError(t, "deleting an old revision", s.Delete(first.ID, []string{first.Revision}), ErrChanged)

	s = New(folder, roomy)
	entries, _ := s.List()
	if !bytes.Equal(read(t, s, first.ID), named("second")) || len(entries) != 2 || entries[0].Name != "second" || entries[1].ID != other.ID {
		t.Errorf("after a restart: %+v", entries)
	}
	wantError(t, "deleting", s.Delete(first.ID, []string{second.Revision}), nil)
	wantError(t, "saving what was deleted", errorOf(s.Put(first.ID, named("late"), "", []string{second.Revision})), ErrNotFound)
	wantError(t, "deleting it again", s.Delete(first.ID, nil), ErrNotFound)
}

func TestOfServersThatShareAFolderOnlyOneReplacesARevision(t *testing.T) {
	folder := t.TempDir()
	entry := create(t, New(folder, roomy), named("shared"))
	var servers sync.WaitGroup
	var winners atomic.Int32
	for i := range 4 {
		servers.Go(func() {
			_, err := New(folder, roomy).Put(entry.ID, named(fmt.Sprint(i)), "", []string{entry.Revision})
			if err == nil {
				winners.Add(1)
			} else {
				wantError(t, "a later save", err, ErrChanged)
			}
		})
	}
	servers.Wait()
	if winners.Load() != 1 {
		t.Errorf("%d saves replaced the same revision", winners.Load())
	}
}

func TestLimitsRefuseGrowthAndKeepWhatIsStored(t *testing.T) {
	folder, size := t.TempDir(), int64(len(named("aa")))
	s := New(folder, Limits{Plans: 2, Bytes: 2*size + 1})
	a := create(t, s, named("aa"))
	create(t, s, named("bb"))
	replace := func(s *Store, name string) error {
		return errorOf(s.Put(a.ID, named(name), a.Revision, []string{a.Revision}))
	}
	wantError(t, "a third plan", errorOf(New(folder, Limits{Plans: 2, Bytes: 1 << 20}).Put(NewID(), named("c"), "", []string{Absent})), ErrFull)
	wantError(t, "the last byte", replace(s, "aaa"), nil)
	wantError(t, "one more", replace(s, "aaaa"), ErrFull)
	if !bytes.Equal(read(t, s, a.ID), named("aaa")) {
		t.Error("a refused save changed the plan")
	}
	wantError(t, "shrinking under lower limits", replace(New(folder, Limits{Plans: 1, Bytes: 1}), "a"), nil)
}

func TestWhatANewerVersionStoredIsLeftAlone(t *testing.T) {
	s := New(t.TempDir(), roomy)
	entry := create(t, s, named("plan"))
	err := s.update(func(tx *bbolt.Tx) error {
		return errors.Join(
			put(tx, entryBucket, entry.ID, []byte(`{"pieces":"many","version":2,"name":"later","revision":"revision"}`)),
			put(tx, equipmentBucket, "van", []byte(`{"equipment":[],"version":2}`)),
		)
	})
	if err != nil {
		t.Fatal(err)
	}
	_, _, err = s.Get(entry.ID, nil)
	wantError(t, "reading", err, ErrNewer)
	wantError(t, "replacing", errorOf(s.Put(entry.ID, named("x"), "", []string{"revision"})), ErrNewer)
	wantError(t, "deleting", s.Delete(entry.ID, nil), ErrNewer)
	wantError(t, "replacing equipment", s.PutEquipment(&workspace.Equipment{ID: "van"}), ErrNewer)
	wantError(t, "deleting equipment", s.DeleteEquipment("van"), ErrNewer)
	wantError(t, "a newer file", errorOf(readDocument([]byte(`{"inputs":[],"format":"cubage-workspace","version":2}`))), ErrNewer)
	entries, err := s.List()
	equipment, equipmentErr := s.Equipment()
	if errors.Join(err, equipmentErr) != nil || len(entries) != 1 || entries[0].Name != "later" || entries[0].Version != 2 || len(equipment) != 0 {
		t.Errorf("listed %+v, %v and %+v, %v", entries, err, equipment, equipmentErr)
	}
}

func TestAFolderThatCannotBeUsedGivesErrors(t *testing.T) {
	wantError(t, "no folder", errorOf(New("", roomy).Put(NewID(), named("a"), "", []string{Absent})), ErrNoFolder)
	for what, damage := range map[string]func([]byte) []byte{
		"not a database": func([]byte) []byte { return bytes.Repeat([]byte("text"), 9000) },
		"cut short":      func(file []byte) []byte { return file[:2*os.Getpagesize()] },
	} {
		s := New(t.TempDir(), roomy)
		create(t, s, named("a"))
		file, _ := os.ReadFile(s.path())
		file = damage(file)
		if err := os.WriteFile(s.path(), file, 0o600); err != nil {
			t.Fatal(err)
		}
		wantError(t, what, errorOf(s.List()), ErrUnavailable)
		wantError(t, what, errorOf(s.Put(NewID(), named("b"), "", []string{Absent})), ErrUnavailable)
		wantError(t, "a file as the folder", errorOf(New(s.path(), roomy).Put(NewID(), named("b"), "", []string{Absent})), ErrUnavailable)
		if after, _ := os.ReadFile(s.path()); !bytes.Equal(after, file) {
			t.Errorf("%s: the file was changed", what)
		}
	}
}

func TestOnlyWholePlansAreStored(t *testing.T) {
	plan := string(named("a"))
	for _, c := range [][3]string{
		{`]}`, `]`, "not a whole plan"},
		{"cubage-workspace", "other", "not a whole plan"},
		{`"version":1`, `"version":0`, "damaged"},
		{`"items":[]`, `"items":null`, "damaged"},
		{`"items":[]`, `"items":[{"length":5}]`, "damaged"},
		{`"alternatives":[]`, `"alternatives":[{"id":"a"}]`, "damaged"},
		{`"name":"a"`, `"name":" "`, "needs a name"},
	} {
		if _, err := readDocument([]byte(strings.Replace(plan, c[0], c[1], 1))); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%s: got %v, want %s", c[1], err, c[2])
		}
	}
}

func TestAnEntryHasTheFiguresOfTheChosenAlternative(t *testing.T) {
	const alternative = `{"id":%q,"inputs":{"items":[],"containers":[]},"problem":"{}","solution":"{}","summary":{"containers":[%s],"fill":0.5,"unpacked":3}}`
	used := strings.Repeat(`{"id":"box","count":2},`, 5) + `{"id":"bag","count":7}`
	entry := create(t, New(t.TempDir(), roomy), fmt.Appendf(nil, `{"format":"cubage-workspace","version":1,"name":%q,"chosen":"a",
		"inputs":{"items":[{"quantity":"12"},{},{"quantity":"some"}],"containers":[]},"alternatives":[`+alternative+","+alternative+"]}",
		strings.Repeat("ü", 999), "a", used, "b", ""))
	box := workspace.ContainerCount{ID: "box", Count: 2}
	want := Figures{Lines: 3, Pieces: 13, Alternatives: 2, Packing: &Packing{Containers: []workspace.ContainerCount{box, box, box, box}, MoreContainers: 9, Fill: 0.5, Unpacked: 3}}
	if !reflect.DeepEqual(entry.Figures, want) || entry.Name != strings.Repeat("ü", 199)+"…" {
		t.Errorf("got %+v with %+v", entry, entry.Packing)
	}
}

func TestMemoryCoversListsOfTinyElements(t *testing.T) {
	const elements = 20_000
	for _, list := range []string{"items", "containers", "alternatives"} {
		document := bytes.Replace(named("a"), []byte(list+`":[`), []byte(list+`":[`+strings.Repeat("{},", elements)+"{}"), 1)
		var before, after runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&before)
		var plan workspace.Workspace
		if err := json.Unmarshal(document, &plan); err != nil {
			t.Fatal(err)
		}
		runtime.GC()
		runtime.ReadMemStats(&after)
		runtime.KeepAlive(&plan)
		// A list is there twice while it grows.
		if held := 2 * int64(after.HeapAlloc-before.HeapAlloc); Memory(document) < held {
			t.Errorf("%s take %d bytes, and are charged %d", list, held, Memory(document))
		}
	}
	if text := named(strings.Repeat(`{"[,`, elements)); Memory(text) > 5*int64(len(text)) {
		t.Errorf("text is charged as lists are: %d bytes", Memory(text))
	}
}

func TestEquipmentIsKeptByItsID(t *testing.T) {
	s := New(t.TempDir(), roomy)
	van := workspace.Equipment{ID: "van", Cost: "2"}
	err := errors.Join(
		s.PutEquipment(&workspace.Equipment{ID: "van", Tare: "1"}), s.PutEquipment(&van),
		s.PutEquipment(&workspace.Equipment{ID: "crate"}), s.DeleteEquipment("crate"), s.DeleteEquipment("crate"),
	)
	if all, _ := s.Equipment(); err != nil || !reflect.DeepEqual(all, []workspace.Equipment{van}) {
		t.Errorf("got %+v, %v", all, err)
	}
	_ = s.update(func(tx *bbolt.Tx) error {
		for i := 1; i < maxEquipment; i++ {
			_ = put(tx, equipmentBucket, fmt.Sprint(i), []byte(`{"version":1}`))
		}
		return nil
	})
	wantError(t, "one too many", s.PutEquipment(&workspace.Equipment{ID: "crate"}), ErrFull)
	wantError(t, "replacing one", s.PutEquipment(&van), nil)
}
