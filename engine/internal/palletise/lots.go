package palletise

import (
	"cmp"
	"slices"

	"github.com/cubage/cubage/engine/model"
)

// sharedVolume is the share of a pallet below which a whole group may share one with others.
const sharedVolume = 0.5

// lot is pieces that may share pallets.
type lot struct {
	lotKey
	parts []part
}

type lotKey struct {
	stop     int
	group    int32 // 0 if groups may mix
	optional bool  // the pieces may stay out
	best     bool  // they are among the most valuable
}

// part is a number of pieces of one item.
type part struct{ item, count int }

func (j *Job) volume(item int) float64 { return j.Scaled.Items[item].Size.Volume().Float64() }

func (j *Job) volumeOf(parts []part) (volume float64) {
	for _, p := range parts {
		volume += float64(p.count) * j.volume(p.item)
	}
	return volume
}

// lots divides the pieces that need a pallet. Those that must go come first, since pallets may run out.
func (j *Job) lots(r recipe) []*lot {
	var all []*lot
	byKey := map[lotKey]*lot{}
	add := func(key lotKey, item, count int) {
		if count == 0 {
			return
		}
		if byKey[key] == nil {
			byKey[key] = &lot{lotKey: key}
			all = append(all, byKey[key])
		}
		byKey[key].parts = append(byKey[key].parts, part{item, count})
	}
	small, best := j.smallGroups(r), j.mostValuable(r.bestShare)
	for i := range j.Scaled.Items {
		if j.Problem.Items[i].Loose {
			continue
		}
		it, due := &j.Scaled.Items[i], j.Scaled.Due(i)
		key, whole := lotKey{stop: it.Stop}, j.Scaled.WholeGroups && it.Group > 0
		if !r.mixed || whole && !small[it.Group] {
			key.group = it.Group
		}
		if whole {
			// A whole group goes or stays as one, so nothing is gained by dividing it.
			key.optional = !j.groupIsDue(it.Group)
			add(key, i, it.Quantity)
			continue
		}
		add(key, i, due)
		add(lotKey{key.stop, key.group, true, true}, i, best[i])
		add(lotKey{key.stop, key.group, true, false}, i, it.Quantity-due-best[i])
	}
	rank := func(l *lot) int {
		switch {
		case !l.optional:
			return 0
		case l.best:
			return 1
		}
		return 2
	}
	slices.SortFunc(all, func(a, b *lot) int {
		return cmp.Or(rank(a)-rank(b), a.stop-b.stop, cmp.Compare(a.group, b.group))
	})
	return all
}

func (j *Job) groupIsDue(group int32) bool {
	if j.dueGroups == nil {
		j.dueGroups = map[int32]bool{}
		for i := range j.Scaled.Items {
			if j.Scaled.Due(i) > 0 {
				j.dueGroups[j.Scaled.Items[i].Group] = true
			}
		}
	}
	return j.dueGroups[group]
}

// smallGroups returns the whole groups that are likely to go on a part of one pallet. A larger group
// keeps to its own pallets, since each shared one would tie two groups to one vehicle.
func (j *Job) smallGroups(r recipe) map[int32]bool {
	if !r.mixed || !j.Scaled.WholeGroups {
		return nil
	}
	room := 0.0
	for _, c := range r.choices[0] {
		room = max(room, sharedVolume*c.Length.Float64()*c.Width.Float64()*c.Height.Float64())
	}
	small, volumes, stops := map[int32]bool{}, map[int32]float64{}, map[int32]int{}
	for i := range j.Scaled.Items {
		it, given := &j.Scaled.Items[i], &j.Problem.Items[i]
		if _, seen := small[it.Group]; !seen {
			small[it.Group], stops[it.Group] = true, it.Stop
		}
		volumes[it.Group] += float64(it.Quantity) * given.Length.Float64() * given.Width.Float64() * given.Height.Float64()
		small[it.Group] = small[it.Group] && !given.Loose && stops[it.Group] == it.Stop && volumes[it.Group] <= room
	}
	return small
}

// mostValuable counts by item the optional pieces that are worth the most for their volume, up to a share of the vehicles' volume.
func (j *Job) mostValuable(share float64) []int {
	counts := make([]int, len(j.Scaled.Items))
	if share == 0 {
		return counts
	}
	room := 0.0
	for _, c := range j.Scaled.Containers {
		room += share * float64(c.Stock) * c.Size.Volume().Float64()
	}
	order := make([]int, len(counts))
	for i := range order {
		order[i] = i
		room -= float64(j.Scaled.Due(i)) * j.volume(i)
	}
	density := func(i int) float64 { return j.Scaled.Profit(i).Float64() / j.volume(i) }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(density(b), density(a)) })
	for _, i := range order {
		counts[i] = int(max(0, min(float64(j.Scaled.Items[i].Quantity-j.Scaled.Due(i)), room/j.volume(i))))
		room -= float64(counts[i]) * j.volume(i)
	}
	return counts
}

// problemOf returns the problem of putting parts of a lot onto pallets of these types.
func (j *Job) problemOf(l *lot, parts []part, types []model.Container) *model.Problem {
	p := *j.stage
	p.Containers, p.Items = types, make([]model.Item, len(parts))
	for i, part := range parts {
		p.Items[i] = j.stage.Items[part.item]
		p.Items[i].Quantity, p.Items[i].Stop = &part.count, nil
	}
	p.Rules.WholeGroups = j.Scaled.WholeGroups && l.group == 0
	return &p
}
