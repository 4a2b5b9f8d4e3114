package planstore

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"go.etcd.io/bbolt"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine/model"
)

const (
	entryBucket = "entries"
	documentKey = "document"
	// Absent is the revision of a plan that is not stored.
	Absent = "none"
)

// documentBucket gives each plan a bucket of its own, since bbolt rewrites a value's neighbours with it.
func documentBucket(id string) string { return "plan/" + id }

// Entry is what the list of plans shows of one. It is stored beside the plan, so that listing reads no plan.
type Entry struct {
	ID       string    `json:"id"`       // the plan's id
	Revision string    `json:"revision"` // changes whenever the plan does
	Version  int       `json:"version"`  // the version of the plan's format
	Name     string    `json:"name"`     // the plan's name
	Changed  time.Time `json:"changed"`  // when it was last stored
	Bytes    int64     `json:"bytes"`    // its size
	Figures
}

var namePattern = regexp.MustCompile(`^[\w-]{8,64}$`)

// NewID returns an id or a revision that nothing has yet.
func NewID() string { return strings.ToLower(rand.Text()[:16]) }

// List returns all plans, the one that was changed last first.
func (s *Store) List() (entries []Entry, err error) {
	entries = []Entry{}
	err = s.view(func(tx *bbolt.Tx) error {
		entries, err = allEntries(tx)
		return err
	})
	slices.SortStableFunc(entries, func(a, b Entry) int { return b.Changed.Compare(a.Changed) })
	return entries, err
}

// Get returns a plan as it was stored. It first calls reserve with the plan's size, and gives up if that fails.
// With no reserve it returns the entry alone.
func (s *Store) Get(id string, reserve func(size int64) error) (entry Entry, document []byte, err error) {
	entry.Revision = Absent
	err = s.view(func(tx *bbolt.Tx) error {
		entry, err = entryOf(tx, id)
		if err != nil || entry.Revision == Absent || reserve == nil {
			return err
		}
		if err := reserve(entry.Bytes); err != nil {
			return err
		}
		document = bytes.Clone(get(tx, documentBucket(id), documentKey))
		return nil
	})
	if err == nil && entry.Revision == Absent {
		err = ErrNotFound
	}
	return entry, document, err
}

// Put stores a plan, if the stored one's revision is among replaces. The caller may name the new revision,
// and so knows it as its own even if the answer never reaches it.
func (s *Store) Put(id string, document []byte, revision string, replaces []string) (Entry, error) {
	revision = cmp.Or(revision, NewID())
	if !namePattern.MatchString(id) || !namePattern.MatchString(revision) {
		return Entry{}, model.Invalid("", "a plan's id and revision must each be 8 to 64 letters, digits or dashes")
	}
	plan, err := readDocument(document)
	if err != nil {
		return Entry{}, err
	}
	entry := Entry{
		ID: id, Revision: revision, Version: plan.Version, Name: plan.Name,
		Changed: time.Now().UTC(), Bytes: int64(len(document)), Figures: figuresOf(plan),
	}
	record, err := json.Marshal(entry)
	if err != nil {
		return Entry{}, err
	}
	return entry, s.update(func(tx *bbolt.Tx) error {
		old, err := entryOf(tx, id)
		if err != nil {
			return err
		}
		if err := checkRevision(&old, replaces); err != nil {
			return err
		}
		if err := s.checkRoom(tx, &old, entry.Bytes); err != nil {
			return err
		}
		if err := put(tx, entryBucket, id, record); err != nil {
			return err
		}
		return put(tx, documentBucket(id), documentKey, document)
	})
}

// Delete removes a plan, if its revision is among replaces or that is empty.
func (s *Store) Delete(id string, replaces []string) error {
	return s.update(func(tx *bbolt.Tx) error {
		old, err := entryOf(tx, id)
		switch {
		case err != nil:
			return err
		case old.Revision == Absent:
			return ErrNotFound
		case len(replaces) > 0 && !slices.Contains(replaces, old.Revision):
			return ErrChanged
		}
		if err := remove(tx, entryBucket, id); err != nil {
			return err
		}
		return tx.DeleteBucket([]byte(documentBucket(id)))
	})
}

func checkRevision(old *Entry, replaces []string) error {
	switch {
	case slices.Contains(replaces, old.Revision):
		return nil
	case old.Revision == Absent:
		return ErrNotFound
	}
	return ErrChanged
}

// checkRoom lets a plan shrink or keep its size even where the limits were lowered below what is stored.
func (s *Store) checkRoom(tx *bbolt.Tx, old *Entry, size int64) error {
	if size <= old.Bytes {
		return nil
	}
	entries, err := allEntries(tx)
	if err != nil {
		return err
	}
	if old.Revision == Absent && len(entries) >= s.limits.Plans {
		return fmt.Errorf("%w for another plan, since it keeps at most %d; delete one that you no longer need", ErrFull, s.limits.Plans)
	}
	total := size - old.Bytes
	for i := range entries {
		total += entries[i].Bytes
	}
	if total > s.limits.Bytes {
		return fmt.Errorf("%w for this plan, since all plans together may take %s; delete plans or alternatives that you no longer need", ErrFull, Size(s.limits.Bytes))
	}
	return nil
}

// Size words a number of bytes as the page does.
func Size(bytes int64) string {
	if bytes < 1<<20 {
		return fmt.Sprintf("%.0f KB", max(1, float64(bytes)/(1<<10)))
	}
	return strings.TrimSuffix(fmt.Sprintf("%.1f", float64(bytes)/(1<<20)), ".0") + " MB"
}

// entryOf refuses the plan of a newer version, so that it is neither read, replaced nor deleted.
func entryOf(tx *bbolt.Tx, id string) (Entry, error) {
	record := get(tx, entryBucket, id)
	if record == nil {
		return Entry{Revision: Absent}, nil
	}
	entry, err := readEntry(id, record)
	if err == nil && entry.Version > workspace.Version {
		err = ErrNewer
	}
	return entry, err
}

func allEntries(tx *bbolt.Tx) ([]Entry, error) {
	entries := []Entry{}
	err := each(tx, entryBucket, func(id, record []byte) error {
		entry, err := readEntry(string(id), record)
		entries = append(entries, entry)
		return err
	})
	return entries, err
}

// readEntry keeps what it understands of a newer version's entry, whose fields may have other types.
func readEntry(id string, record []byte) (Entry, error) {
	var entry Entry
	if err := json.Unmarshal(record, &entry); err != nil && entry.Version <= workspace.Version {
		return entry, unavailable(fmt.Errorf("the entry of plan %s: %w", id, err))
	}
	entry.ID = id
	return entry, nil
}
