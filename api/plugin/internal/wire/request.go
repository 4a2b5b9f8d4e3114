package wire

import (
	"errors"
	"maps"
	"math"
	"slices"
	"time"

	"github.com/cubage/cubage/api/plugin/internal/pb"
	"github.com/cubage/cubage/engine"
	"github.com/cubage/cubage/engine/model"
)

// EncodeRequest converts a request. The result shares no memory with it.
func EncodeRequest(algorithm string, req *engine.Request) *pb.Request {
	out := &pb.Request{
		Algorithm: algorithm, Instance: encodeInstance(req.Instance), Params: maps.Clone(req.Params),
		Threads: int64(req.Threads), Seed: req.Seed, Effort: req.Effort,
		Bound: encodeInt(req.Bound), Incumbent: encodePlan(req.Incumbent),
	}
	if req.LP != nil {
		out.LpBackend = req.LP.Name()
	}
	// An absolute time charges the launch and the transfer to the run. Past 2262 it is never.
	if !req.Deadline.IsZero() && req.Deadline.Before(time.Unix(0, math.MaxInt64)) {
		out.DeadlineUnixNanos = new(time.Now().Add(time.Until(req.Deadline)).UnixNano())
	}
	return out
}

// DecodeRequest is the inverse of EncodeRequest, but leaves LP to the caller.
func DecodeRequest(in *pb.Request) (req engine.Request, err error) {
	req = engine.Request{Params: engine.Params{}, Threads: int(in.Threads), Seed: in.Seed, Effort: in.Effort}
	maps.Copy(req.Params, in.Params)
	if in.DeadlineUnixNanos != nil {
		// From here on the monotonic clock counts.
		now := time.Now()
		req.Deadline = now.Add(time.Unix(0, *in.DeadlineUnixNanos).Sub(now))
	}
	if req.Instance, err = decodeInstance(in.Instance); err != nil {
		return req, err
	}
	if req.Bound, err = decodeBound(in.Bound); err != nil {
		return req, err
	}
	req.Incumbent, err = decodePlan(in.Incumbent, len(req.Instance.Containers), len(req.Instance.Items))
	return req, err
}

func encodeInstance(in *model.Instance) *pb.Instance {
	containers := &pb.Containers{}
	for _, c := range in.Containers {
		containers.Size = append(containers.Size, c.Size[:]...)
		containers.MaxWeight = append(containers.MaxWeight, c.MaxWeight)
		containers.Cost = append(containers.Cost, c.Cost)
		containers.Stock = append(containers.Stock, int64(c.Stock))
	}
	n := len(in.Items)
	items := &pb.Items{
		Size: make([]int64, 3*n), Quantity: make([]int64, n), Weight: make([]int64, n), Value: make([]int64, n),
		MaxLoad: make([]int64, n), Stop: make([]int64, n), Orientations: make([]uint32, n), Unstackable: make([]bool, n),
	}
	for i := range in.Items {
		it := &in.Items[i]
		copy(items.Size[3*i:], it.Size[:])
		items.Quantity[i], items.Weight[i], items.Value[i] = int64(it.Quantity), it.Weight, it.Value
		items.MaxLoad[i], items.Stop[i] = it.MaxLoad, int64(it.Stop)
		items.Orientations[i], items.Unstackable[i] = uint32(it.Orientations), it.Unstackable
	}
	items.FloorOnly = optionalColumn(in.Items, func(it *model.ItemType) bool { return it.FloorOnly })
	items.Fragility = optionalColumn(in.Items, func(it *model.ItemType) int32 { return it.Fragility })
	items.MaxLayers = optionalColumn(in.Items, func(it *model.ItemType) int32 { return it.MaxLayers })
	items.UprightHeight = optionalColumn(in.Items, func(it *model.ItemType) int64 { return it.UprightHeight })
	items.Group = optionalColumn(in.Items, func(it *model.ItemType) int32 { return it.Group })
	items.ApartClass = optionalColumn(in.Items, func(it *model.ItemType) int32 { return it.Class })
	items.MaxPerContainer = optionalColumn(in.Items, func(it *model.ItemType) int32 { return it.MaxPerContainer })
	items.Fillers = optionalColumn(in.Items, func(it *model.ItemType) int32 { return it.Fillers })
	items.Required = optionalColumn(in.Items, func(it *model.ItemType) int32 { return it.Required })
	var apart []int32
	for _, pair := range in.Apart {
		apart = append(apart, pair[:]...)
	}
	containers.Equipment = encodeEquipment(in.Containers)
	var reach *int64
	if in.Reach != nil {
		reach = new(*in.Reach)
	}
	return &pb.Instance{
		Stable: in.Stable, Reach: reach, Prefer: cleanAll[string](in.Prefer), Fixed: encodeFixed(in.Fixed),
		WholeGroups: in.WholeGroups, Apart: apart, MaxSideSum: in.MaxSideSum, MaxLengthAndGirth: in.MaxLengthAndGirth,
		Objective: string(in.Objective), Containers: containers, Items: items, Valued: in.Valued,
		MinSupport: encodeRatio(in.MinSupport),
		MaxAspect:  encodeRatio(in.MaxAspect),
	}
}

func decodeInstance(in *pb.Instance) (*model.Instance, error) {
	c, it := in.GetContainers(), in.GetItems()
	if c == nil || it == nil ||
		len(c.Size) != 3*len(c.Cost) || !allEqual(len(c.Cost), len(c.MaxWeight), len(c.Stock)) ||
		len(it.Size) != 3*len(it.Quantity) ||
		!allEqual(len(it.Quantity), len(it.Weight), len(it.Value), len(it.MaxLoad), len(it.Stop), len(it.Orientations), len(it.Unstackable)) ||
		!emptyOrEqual(len(it.Quantity), len(it.FloorOnly), len(it.Fragility), len(it.MaxLayers), len(it.UprightHeight)) ||
		!emptyOrEqual(len(it.Quantity), len(it.Group), len(it.ApartClass), len(it.MaxPerContainer), len(it.Fillers), len(it.Required)) ||
		!emptyOrEqual(len(c.Cost), len(c.Equipment)) || len(in.Apart)%2 != 0 {
		return nil, errors.New("the columns of the instance differ in length")
	}
	out := &model.Instance{
		Objective: model.Objective(in.Objective), Valued: in.Valued, Stable: in.Stable, Reach: in.Reach,
		Containers: make([]model.ContainerType, len(c.Cost)), Items: make([]model.ItemType, len(it.Quantity)),
		MinSupport: decodeRatio(in.MinSupport),
		MaxAspect:  decodeRatio(in.MaxAspect),

		WholeGroups: in.WholeGroups, MaxSideSum: in.MaxSideSum, MaxLengthAndGirth: in.MaxLengthAndGirth,
	}
	for pair := range slices.Chunk(in.Apart, 2) {
		out.Apart = append(out.Apart, [2]int32(pair))
	}
	for _, preference := range in.Prefer {
		out.Prefer = append(out.Prefer, model.Preference(preference))
	}
	for i := range out.Containers {
		out.Containers[i] = model.ContainerType{Size: triple(c.Size, i), MaxWeight: c.MaxWeight[i], Cost: c.Cost[i], Stock: int(c.Stock[i])}
		if err := decodeEquipment(cell(c.Equipment, i), &out.Containers[i]); err != nil {
			return nil, err
		}
	}
	for i := range out.Items {
		out.Items[i] = model.ItemType{
			Size: triple(it.Size, i), Quantity: int(it.Quantity[i]), Weight: it.Weight[i], Value: it.Value[i], MaxLoad: it.MaxLoad[i],
			Stop: int(it.Stop[i]), Orientations: model.Orientations(it.Orientations[i]), Unstackable: it.Unstackable[i],
			FloorOnly: cell(it.FloorOnly, i), Fragility: cell(it.Fragility, i), MaxLayers: cell(it.MaxLayers, i), UprightHeight: cell(it.UprightHeight, i),
			Group: cell(it.Group, i), Class: cell(it.ApartClass, i), MaxPerContainer: cell(it.MaxPerContainer, i), Fillers: cell(it.Fillers, i), Required: cell(it.Required, i),
		}
	}
	return out, decodeFixed(in.Fixed, out)
}

// optionalColumn returns a value for each row, or nil if all are zero.
func optionalColumn[Row any, T comparable](rows []Row, value func(*Row) T) (column []T) {
	var zero T
	for i := range rows {
		if v := value(&rows[i]); v != zero {
			if column == nil {
				column = make([]T, len(rows))
			}
			column[i] = v
		}
	}
	return column
}

// cell reads an optional column.
func cell[T any](column []T, i int) (value T) {
	if len(column) > 0 {
		value = column[i]
	}
	return value
}

func emptyOrEqual(n int, others ...int) bool {
	return !slices.ContainsFunc(others, func(other int) bool { return other != 0 && other != n })
}

func triple(column []int64, i int) model.Size { return model.Size(column[3*i:]) }

func allEqual(n int, others ...int) bool {
	for _, other := range others {
		if other != n {
			return false
		}
	}
	return true
}

// addsUp reports whether the counts split a column of the given length.
func addsUp(counts []int64, length int) bool {
	left := int64(length)
	for _, n := range counts {
		if n < 0 || n > left {
			return false
		}
		left -= n
	}
	return left == 0
}
