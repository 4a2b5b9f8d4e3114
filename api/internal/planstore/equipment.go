package planstore

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"go.etcd.io/bbolt"

	"github.com/cubage/cubage/api/internal/workspace"
	"github.com/cubage/cubage/engine/model"
)

const (
	equipmentBucket = "equipment"
	maxEquipment    = 200
	// MaxEquipmentBytes bounds one type of equipment as JSON.
	MaxEquipmentBytes = 16 << 10
)

type equipmentRecord struct {
	Version   int                 `json:"version"`
	Equipment workspace.Equipment `json:"equipment"`
}

// readEquipment returns ErrNewer for the record of a newer version.
func readEquipment(data []byte) (workspace.Equipment, error) {
	var record equipmentRecord
	err := json.Unmarshal(data, &record)
	if record.Version > workspace.Version {
		return workspace.Equipment{}, ErrNewer
	}
	if err != nil {
		return workspace.Equipment{}, unavailable(err)
	}
	return record.Equipment, nil
}

// Equipment returns the planner's own types of container and pallet, by id. It leaves out those that a newer version stored.
func (s *Store) Equipment() ([]workspace.Equipment, error) {
	all := []workspace.Equipment{}
	err := s.view(func(tx *bbolt.Tx) error {
		return each(tx, equipmentBucket, func(_, data []byte) error {
			one, err := readEquipment(data)
			if err == nil {
				all = append(all, one)
			} else if !errors.Is(err, ErrNewer) {
				return err
			}
			return nil
		})
	})
	return all, err
}

// PutEquipment adds a type, or replaces the one with its id.
func (s *Store) PutEquipment(e *workspace.Equipment) error {
	if strings.TrimSpace(e.ID) == "" || shorten(e.ID) != e.ID {
		return model.Invalid("", "equipment that is kept needs a name of at most %d characters", maxName)
	}
	data, err := json.Marshal(equipmentRecord{Version: workspace.Version, Equipment: *e})
	if err != nil {
		return err
	}
	return s.changeEquipment(e.ID, func(tx *bbolt.Tx) error {
		others := 0
		_ = each(tx, equipmentBucket, func(id, _ []byte) error {
			if string(id) != e.ID {
				others++
			}
			return nil
		})
		if others >= maxEquipment {
			return fmt.Errorf("%w for more equipment, since it keeps at most %d types; remove one that you no longer need", ErrFull, maxEquipment)
		}
		return put(tx, equipmentBucket, e.ID, data)
	})
}

// DeleteEquipment removes a type. One that is gone already is no error.
func (s *Store) DeleteEquipment(id string) error {
	return s.changeEquipment(id, func(tx *bbolt.Tx) error { return remove(tx, equipmentBucket, id) })
}

// changeEquipment leaves the record of a newer version alone.
func (s *Store) changeEquipment(id string, change func(*bbolt.Tx) error) error {
	return s.update(func(tx *bbolt.Tx) error {
		if _, err := readEquipment(get(tx, equipmentBucket, id)); errors.Is(err, ErrNewer) {
			return err
		}
		return change(tx)
	})
}
