package preset

import "github.com/cubage/cubage/engine/model"

var metric, imperial = model.Units{Length: "mm", Weight: "kg"}, model.Units{Length: "in", Weight: "lb"}

// All lists the presets. docs/presets.md gives the source of each figure. Stored plans are
// verified against these figures, so those of a release must never become stricter.
var All = []Preset{
	{
		Name: "20gp", Description: "20 ft dry container", Aliases: []string{"20ft", "20dv", "20dc"}, units: metric,
		sides: [3]float64{5898, 2352, 2393}, payload: 28200, door: [2]float64{2340, 2280}, tare: 2280, balance: liftedBalance,
	},
	{
		Name: "40gp", Description: "40 ft dry container", Aliases: []string{"40ft", "40dv", "40dc"}, units: metric,
		sides: [3]float64{12032, 2352, 2393}, payload: 26700, door: [2]float64{2340, 2280}, tare: 3750, balance: liftedBalance,
	},
	{
		Name: "40hc", Description: "40 ft high cube", Aliases: []string{"40hq"}, units: metric,
		sides: [3]float64{12032, 2352, 2698}, payload: 26500, door: [2]float64{2340, 2585}, tare: 3940, balance: liftedBalance,
	},
	{
		Name: "45hc", Description: "45 ft high cube", Aliases: []string{"45hq"}, units: metric,
		sides: [3]float64{13556, 2352, 2698}, payload: 27600, door: [2]float64{2340, 2584}, tare: 4820, balance: liftedBalance,
	},
	{
		Name: "40rf", Description: "40 ft reefer", Aliases: []string{"reefer", "40reefer"}, units: metric,
		sides: [3]float64{11590, 2280, 2180}, payload: 25680, door: [2]float64{2280, 2180}, tare: 4800, balance: liftedBalance,
	},
	{
		Name: "trailer", Description: "13.6 m semi-trailer", Aliases: []string{"13.6m"}, units: metric,
		sides: [3]float64{13600, 2450, 2700}, payload: 24000, door: [2]float64{2450, 2650}, tare: 7300, balance: vehicleBalance,
		axles: &model.Axles{
			Front: model.Axle{X: model.Int(1670)},
			Rear:  model.Axle{X: model.Int(9300), Empty: model.Int(5052), Max: model.Int(24000)},
			Tractor: &model.Tractor{
				Wheelbase: model.Int(3800), FifthWheel: model.Int(3330),
				Steer: model.Axle{Empty: model.Int(5950), Max: model.Int(7500)},
				Drive: model.Axle{Empty: model.Int(4106), Max: model.Int(11500), MinShare: leastDriveShare},
			},
		},
	},
	{
		Name: "53ft", Description: "US 53 ft dry van trailer", Aliases: []string{"us-trailer"}, units: imperial,
		sides: [3]float64{630, 98.5, 108}, payload: 44000, door: [2]float64{94, 102}, tare: 13880, balance: vehicleBalance,
		axles: &model.Axles{
			Front: model.Axle{X: model.Int(36)},
			Rear:  model.Axle{X: model.Int(528), Empty: model.Int(8800), Max: model.Int(34000)},
			Tractor: &model.Tractor{
				Wheelbase: model.Int(230), FifthWheel: model.Int(218),
				Steer: model.Axle{Empty: model.Int(10800), Max: model.Int(12000)},
				Drive: model.Axle{Empty: model.Int(13400), Max: model.Int(34000)},
			},
		},
	},
	{
		Name: "rigid", Description: "18 t rigid box truck", Aliases: []string{"18t"}, units: metric,
		sides: [3]float64{7300, 2450, 2400}, payload: 9500, door: [2]float64{2420, 2300}, tare: 8300, balance: vehicleBalance,
		axles: &model.Axles{
			Front: model.Axle{X: model.Int(-700), Empty: model.Int(4700), Max: model.Int(7500)},
			Rear:  model.Axle{X: model.Int(4900), Empty: model.Int(3600), Max: model.Int(11500), MinShare: leastDriveShare},
		},
	},
	{
		Name: "van", Description: "3.5 t long panel van", Aliases: []string{"3.5t"}, units: metric,
		sides: [3]float64{4300, 1780, 1900}, payload: 1100, door: [2]float64{1550, 1800}, tare: 2400, balance: vehicleBalance,
		axles: &model.Axles{
			Front: model.Axle{X: model.Int(-1475), Empty: model.Int(1400), Max: model.Int(1860)},
			Rear:  model.Axle{X: model.Int(2850), Empty: model.Int(1000), Max: model.Int(2250)},
		},
		obstacles: []model.Obstacle{wheelArch(0), wheelArch(1565)},
	},
	{
		Name: "eur", Description: "EUR pallet, 1.8 m high with the pallet", Aliases: []string{"eur-pallet", "epal"}, units: metric,
		sides: [3]float64{1200, 800, 1656}, payload: 1500, deck: 144, tare: 25, balance: palletBalance, open: model.Z,
	},
	{
		Name: "eur3", Description: "1200 x 1000 pallet, 1.8 m high with the pallet", Aliases: []string{"epal3", "industrial-pallet"}, units: metric,
		sides: [3]float64{1200, 1000, 1656}, payload: 1500, deck: 144, tare: 30, balance: palletBalance, open: model.Z,
	},
	{
		Name: "gma", Description: "GMA pallet, 72 in high with the pallet", Aliases: []string{"gma-pallet"}, units: imperial,
		sides: [3]float64{48, 40, 66}, payload: 2500, deck: 6, tare: 40, balance: palletBalance, open: model.Z,
	},
}

var (
	liftedBalance = model.Balance{Length: model.Fixed(5, 2), Width: model.Fixed(5, 2)}
	// Along a vehicle, the axles decide where the weight belongs, and that need not be the middle.
	vehicleBalance = model.Balance{Width: model.Fixed(5, 2)}
	palletBalance  = model.Balance{Length: model.Fixed(15, 2), Width: model.Fixed(15, 2)}

	leastDriveShare = model.Fixed(25, 2)
)

func wheelArch(y int64) model.Obstacle {
	return model.Obstacle{
		X: model.Int(2400), Y: model.Int(y), Z: model.Int(0), Length: model.Int(900), Width: model.Int(215), Height: model.Int(400), Stackable: true,
	}
}
