package compat

import "github.com/cubage/cubage/engine/model"

// The tests in rules_test.go take each new field of the model for a rule. They set it, on the
// first item or container, to true, 1, "1", or a pointer to or a list of such values. Where
// that will not do, add the field to a table here, as "Type.Field".

// notRules lists the new fields that forbid no plan, each with the reason.
var notRules = map[string]string{
	"Container.Tare":         "it counts only through balance and tariffs, which are rules",
	"ContainerType.Tare":     "as Container.Tare",
	"Rules.Prefer":           "a preference only chooses among plans of equal value",
	"Instance.Prefer":        "as Rules.Prefer",
	"ItemType.UprightHeight": "it serves the preference upright",
	"Item.Group":             "it counts only through whole_groups, which is a rule, and a preference",
	"ItemType.Group":         "as Item.Group",
	"Item.Tags":              "they count only through apart, which is a rule",
	"ItemType.Class":         "as Item.Tags",
	"Problem.Pallets":        "the engine solves each stage as a problem without pallets",
	"Item.Loose":             "as Problem.Pallets",
	"Container.Outer":        "it counts only through a tariff, which is a rule",
}

// problemExamples set a field of baseProblem so that the problem is valid and the rule binds.
var problemExamples = map[string]func(*model.Problem){
	"Container.MaxWeight": func(p *model.Problem) { p.Containers[0].MaxWeight = decimal("30") },
	"Item.Stackable":      func(p *model.Problem) { p.Items[0].Stackable = new(false) },
	"Item.Stop":           func(p *model.Problem) { p.Items[0].Stop, p.Items[1].Stop = new(1), new(2) },
	"Rules.MaxAspect":     func(p *model.Problem) { p.Objective, p.Rules.MaxAspect = model.BoundingBox, decimal("2") },
	"Problem.Profile":     func(p *model.Problem) { p.Profile = model.ProfileFreight },
	"Container.Door":      func(p *model.Problem) { p.Containers[0].Door.Height = decimal("35") },
	"Container.Axles": func(p *model.Problem) {
		p.Containers[0].Axles = &model.Axles{Front: model.Axle{X: decimal("0")}, Rear: model.Axle{X: decimal("80"), Max: decimal("30")}}
	},
	"Problem.Fixed": func(p *model.Problem) {
		zero, it := decimal("0"), &p.Items[0]
		p.Fixed = []model.FixedContainer{{ID: "1", Placements: []model.Placement{{Item: "1", X: zero, Y: zero, Z: zero, Length: it.Length, Width: it.Width, Height: it.Height}}}}
	},
	"Container.MaxFill": func(p *model.Problem) { p.Containers[0].MaxFill = decimal("0.5") },
	"Container.Tariff": func(p *model.Problem) {
		p.Containers[0].Tariff = &model.Tariff{Rates: []model.Rate{{UpTo: decimal("20"), Price: decimal("1")}, {UpTo: decimal("100"), Price: decimal("9")}}}
	},
	"Rules.WholeGroups":       func(p *model.Problem) { p.Rules.WholeGroups, p.Items[0].Group = true, "a" },
	"Rules.Apart":             func(p *model.Problem) { p.Rules.Apart = &[][]string{{"1", "2"}} },
	"Rules.MaxSideSum":        func(p *model.Problem) { p.Objective, p.Rules.MaxSideSum = model.BoundingBox, decimal("200") },
	"Rules.MaxLengthAndGirth": func(p *model.Problem) { p.Objective, p.Rules.MaxLengthAndGirth = model.BoundingBox, decimal("300") },
}

// instanceExamples set a field of baseInstance so that the rule binds.
var instanceExamples = map[string]func(*model.Instance){
	"ItemType.Stop": func(in *model.Instance) { in.Items[0].Stop, in.Items[1].Stop = 1, 2 },
	"Instance.Fixed": func(in *model.Instance) {
		in.Fixed = []model.FixedLoad{{Load: model.Load{Boxes: []model.Box{{Size: in.Items[0].Size}}}}}
	},
	"Instance.WholeGroups": func(in *model.Instance) { in.WholeGroups, in.Items[0].Group = true, 1 },
	"Instance.Apart":       func(in *model.Instance) { in.Apart, in.Items[0].Class, in.Items[1].Class = [][2]int32{{1, 2}}, 1, 2 },
}
