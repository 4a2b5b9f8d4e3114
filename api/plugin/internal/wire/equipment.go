package wire

import (
	"errors"
	"slices"

	"github.com/cubage/cubage/api/plugin/internal/pb"
	"github.com/cubage/cubage/engine/model"
)

func encodeRatio(r model.Ratio) *pb.Ratio { return &pb.Ratio{Num: r.Num, Den: r.Den} }

func decodeRatio(r *pb.Ratio) model.Ratio { return model.Ratio{Num: r.GetNum(), Den: r.GetDen()} }

// encodeEquipment returns nil if no container has any.
func encodeEquipment(containers []model.ContainerType) []*pb.Equipment {
	if !slices.ContainsFunc(containers, func(c model.ContainerType) bool {
		return c != model.ContainerType{Size: c.Size, MaxWeight: c.MaxWeight, Cost: c.Cost, Stock: c.Stock}
	}) {
		return nil
	}
	all := make([]*pb.Equipment, len(containers))
	for i := range containers {
		c := &containers[i]
		e := &pb.Equipment{DoorWidth: c.Door[model.Y], DoorHeight: c.Door[model.Z], Tare: c.Tare}
		if c.Balance != nil {
			for _, limit := range c.Balance {
				e.Balance = append(e.Balance, encodeRatio(limit))
			}
		}
		if a := c.Axles; a != nil {
			e.Axles = &pb.Axles{
				FrontX: a.FrontX, RearX: a.RearX, Wheelbase: a.Wheelbase, FifthWheel: a.FifthWheel,
				Front: encodeAxle(a.Front), Rear: encodeAxle(a.Rear), Steer: encodeAxle(a.Steer), Drive: encodeAxle(a.Drive),
			}
		}
		for _, o := range c.ObstacleList() {
			e.Obstacles = append(e.Obstacles, &pb.Obstacle{Position: o.Pos[:], Size: o.Size[:], Stackable: o.Stackable})
		}
		if c.MaxFill.Num > 0 {
			e.MaxFill = encodeRatio(c.MaxFill)
		}
		if c.Rates != nil {
			for _, rate := range *c.Rates {
				e.Rates = append(e.Rates, rate.MaxWeight, rate.Extra)
			}
		}
		all[i] = e
	}
	return all
}

func encodeAxle(a model.AxleType) *pb.Axle {
	return &pb.Axle{Empty: a.Empty, Max: a.Max, MinShare: encodeRatio(a.MinShare)}
}

func decodeAxle(a *pb.Axle) model.AxleType {
	return model.AxleType{Empty: a.GetEmpty(), Max: a.GetMax(), MinShare: decodeRatio(a.GetMinShare())}
}

// decodeEquipment takes nil for none.
func decodeEquipment(e *pb.Equipment, c *model.ContainerType) error {
	c.Door, c.Tare = model.Size{model.Y: e.GetDoorWidth(), model.Z: e.GetDoorHeight()}, e.GetTare()
	if limits := e.GetBalance(); len(limits) == 3 {
		c.Balance = &model.BalanceType{decodeRatio(limits[0]), decodeRatio(limits[1]), decodeRatio(limits[2])}
	} else if len(limits) > 0 {
		return errors.New("a container's balance does not have three limits")
	}
	if a := e.GetAxles(); a != nil {
		c.Axles = &model.AxlesType{
			FrontX: a.FrontX, RearX: a.RearX, Wheelbase: a.Wheelbase, FifthWheel: a.FifthWheel,
			Front: decodeAxle(a.Front), Rear: decodeAxle(a.Rear), Steer: decodeAxle(a.Steer), Drive: decodeAxle(a.Drive),
		}
	}
	var obstacles []model.ObstacleType
	for _, o := range e.GetObstacles() {
		if !allEqual(3, len(o.GetPosition()), len(o.GetSize())) {
			return errors.New("an obstacle's position or size is not a triple")
		}
		obstacles = append(obstacles, model.ObstacleType{Pos: triple(o.Position, 0), Size: triple(o.Size, 0), Stackable: o.Stackable})
	}
	if obstacles != nil {
		c.Obstacles = &obstacles
	}
	c.MaxFill = decodeRatio(e.GetMaxFill())
	return decodeRates(e.GetRates(), c)
}

func decodeRates(pairs []int64, c *model.ContainerType) error {
	if len(pairs)%2 != 0 {
		return errors.New("a container's rates are not pairs")
	}
	var rates []model.RateType
	for pair := range slices.Chunk(pairs, 2) {
		rates = append(rates, model.RateType{MaxWeight: pair[0], Extra: pair[1]})
	}
	if rates != nil {
		c.Rates = &rates
	}
	return nil
}
