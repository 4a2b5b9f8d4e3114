package model

// Group is the pieces of one shipment.
type Group struct {
	Items  []int // those that have pieces, in rising order
	Pieces int
	Volume Uint128
	Weight int64
}

// Groups returns the groups of more than one piece, which a plan could split, in the order of their first items.
func (in *Instance) Groups() []Group {
	var all []Group
	index := map[int32]int{}
	for i := range in.Items {
		it := &in.Items[i]
		if it.Group == 0 || it.Quantity == 0 {
			continue
		}
		k, known := index[it.Group]
		if !known {
			k, all = len(all), append(all, Group{})
			index[it.Group] = k
		}
		g := &all[k]
		g.Items, g.Pieces = append(g.Items, i), g.Pieces+it.Quantity
		g.Volume, g.Weight = g.Volume.Add(it.Size.Volume().Mul(int64(it.Quantity))), g.Weight+it.Weight*int64(it.Quantity)
	}
	groups := all[:0]
	for _, g := range all {
		if g.Pieces > 1 {
			groups = append(groups, g)
		}
	}
	return groups
}

// dueAsWholes makes every piece of a whole group due if one of them is, since none can go without the others.
func (s *scaler) dueAsWholes() {
	if !s.WholeGroups {
		return
	}
	due := map[int32]bool{}
	for i := range s.Items {
		if group := s.Items[i].Group; group != 0 && s.Due(i) > 0 {
			due[group] = true
		}
	}
	for i := range s.Items {
		switch it := &s.Items[i]; {
		case !due[it.Group]:
		case s.Objective == Knapsack:
			it.Required = int32(it.Quantity)
		default:
			it.Fillers = 0
		}
	}
}
