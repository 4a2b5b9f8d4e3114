// Package planstore keeps a planner's plans and own equipment in a bbolt file.
package planstore

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"sync"
	"time"

	"go.etcd.io/bbolt"
)

const (
	fileName = "plans.db"
	// lockWait is how long another process may keep the file to itself.
	lockWait = 10 * time.Second
)

// Errors that a caller may tell apart. Their texts are written for a planner.
var (
	ErrNotFound    = errors.New("there is no such plan on this server; it may have been deleted")
	ErrChanged     = errors.New("the plan was changed elsewhere in the meantime")
	ErrNewer       = errors.New("this was saved by a newer version of Cubage, and needs that version")
	ErrFull        = errors.New("the server has no room")
	ErrNoFolder    = errors.New("this server has no data folder, so it keeps nothing")
	ErrUnavailable = errors.New("the server cannot use its data folder")
)

// Limits bound what is stored.
type Limits struct {
	Plans int
	Bytes int64 // of all plans together
}

// Store holds its file open only during a transaction, so several processes can share a folder.
type Store struct {
	folder string
	limits Limits
	// The file's own lock would do, but bbolt polls for that.
	mutex sync.RWMutex
}

// New touches no file: the folder is made when something is first stored. With no folder, the store is empty and stays so.
func New(folder string, limits Limits) *Store {
	return &Store{folder: folder, limits: limits}
}

func (s *Store) path() string { return filepath.Join(s.folder, fileName) }

// view does not call read if nothing was ever stored.
func (s *Store) view(read func(*bbolt.Tx) error) error {
	if s.folder == "" {
		return nil
	}
	s.mutex.RLock()
	defer s.mutex.RUnlock()
	info, err := os.Stat(s.path())
	if errors.Is(err, fs.ErrNotExist) || err == nil && info.Size() == 0 {
		return nil
	}
	return s.transact(false, read)
}

func (s *Store) update(write func(*bbolt.Tx) error) error {
	if s.folder == "" {
		return ErrNoFolder
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if err := os.MkdirAll(s.folder, 0o700); err != nil {
		return unavailable(err)
	}
	return s.transact(true, write)
}

func (s *Store) transact(writable bool, do func(*bbolt.Tx) error) (err error) {
	// In a damaged file bbolt panics, or reads past the end of the memory that it mapped.
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = unavailable(fmt.Errorf("%s: %v", s.path(), cause))
		}
	}()
	db, err := bbolt.Open(s.path(), 0o600, &bbolt.Options{Timeout: lockWait, ReadOnly: !writable})
	if err != nil {
		return unavailable(err)
	}
	defer db.Close()
	tx, err := db.Begin(writable)
	if err != nil {
		return unavailable(err)
	}
	defer func() { _ = tx.Rollback() }() // does nothing after a commit
	if err := do(tx); err != nil || !writable {
		return err
	}
	if err := tx.Commit(); err != nil {
		return unavailable(err)
	}
	return nil
}

func unavailable(cause error) error { return fmt.Errorf("%w: %w", ErrUnavailable, cause) }

// A bucket that does not exist counts as empty in these four.

func get(tx *bbolt.Tx, bucket, key string) []byte {
	if b := tx.Bucket([]byte(bucket)); b != nil {
		return b.Get([]byte(key))
	}
	return nil
}

func each(tx *bbolt.Tx, bucket string, visit func(key, value []byte) error) error {
	if b := tx.Bucket([]byte(bucket)); b != nil {
		return b.ForEach(visit)
	}
	return nil
}

func put(tx *bbolt.Tx, bucket, key string, value []byte) error {
	b, err := tx.CreateBucketIfNotExists([]byte(bucket))
	if err != nil {
		return err
	}
	return b.Put([]byte(key), value)
}

func remove(tx *bbolt.Tx, bucket, key string) error {
	if b := tx.Bucket([]byte(bucket)); b != nil {
		return b.Delete([]byte(key))
	}
	return nil
}
