package blocksearch

import "github.com/cubage/cubage/engine/model"

// identity is never 0. Blocks of the same size and contents share one.
func identity(size model.Size, contents uint64) uint64 {
	return mix(mix(mix(contents+uint64(size[0]))+uint64(size[1]))+uint64(size[2])) | 1<<63
}

// identities is a set with open addressing. Its keys are hashes already, which makes it much quicker than a map.
type identities struct {
	slots []uint64
	used  int
}

func (s *identities) slot(id uint64) *uint64 {
	mask := uint64(len(s.slots) - 1)
	i := id & mask
	for s.slots[i] != 0 && s.slots[i] != id {
		i = (i + 1) & mask
	}
	return &s.slots[i]
}

// add reports whether the identity is new.
func (s *identities) add(id uint64) bool {
	if 2*s.used >= len(s.slots) {
		old := s.slots
		s.slots = make([]uint64, max(64, 4*len(old)))
		for _, id := range old {
			if id != 0 {
				*s.slot(id) = id
			}
		}
	}
	slot := s.slot(id)
	if *slot != 0 {
		return false
	}
	*slot = id
	s.used++
	return true
}
