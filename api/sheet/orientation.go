package sheet

import (
	"slices"
	"strings"
	"unicode"

	"github.com/cubage/cubage/engine/model"
)

// orientationNames are in the order of the bits of model.Orientations, and of the fields from fieldLWH.
var orientationNames = []string{"lwh", "wlh", "lhw", "hlw", "whl", "hwl"}

// orientationColumns are the two ways to give a column to each orientation: by the side that is vertical, or one by one.
// The first of each leaves the item as it is listed.
var orientationColumns = [][]struct {
	field  field
	allows model.Orientations
}{
	{{fieldHeightVertical, model.Upright}, {fieldWidthVertical, model.LHW | model.HLW}, {fieldLengthVertical, model.WHL | model.HWL}},
	{{fieldLWH, model.LWH}, {fieldWLH, model.WLH}, {fieldLHW, model.LHW}, {fieldHLW, model.HLW}, {fieldWHL, model.WHL}, {fieldHWL, model.HWL}},
}

var rotationAllows = map[model.Rotation]model.Orientations{
	"": model.AnyWay, model.RotateAny: model.AnyWay, model.RotateUpright: model.Upright, model.RotateNone: model.LWH,
}

// turning is how one column lets an item turn: by a rotation, by a list of orientations, or by neither.
type turning struct {
	rotation model.Rotation
	listed   []string
}

// orient gives the item the orientations that all its columns allow.
func (e entry) orient(optional *optionalReader, item *model.Item) {
	stated := readAdded(optional, e, fieldOrientations, entry.turning)
	rotation := stated.rotation
	for _, f := range []field{fieldRotation, fieldTiltable, fieldThisWayUp} {
		if r := readAdded(optional, e, f, entry.rotation); r != "" && rotationAllows[r]&^rotationAllows[rotation] == 0 {
			rotation = r
		}
	}
	allowed, last := e.markedOrientations(optional)
	if stated.listed != nil {
		allowed, last = allowed&orientationsNamed(stated.listed), fieldOrientations
	}
	allowed &= rotationAllows[rotation]
	switch {
	case last == noField:
		item.Rotation = rotation
	case allowed == 0:
		item.Rotation = rotation
		readAdded(optional, e, last, func(e entry, f field) bool {
			e.fail(f, "leaves the item no orientation, together with the row's other cells")
			return false
		})
	case allowed == orientationsNamed(stated.listed):
		item.Orientations = stated.listed
	default:
		for bit, name := range orientationNames {
			if allowed&(1<<bit) != 0 {
				item.Orientations = append(item.Orientations, name)
			}
		}
	}
}

func orientationsNamed(names []string) (set model.Orientations) {
	for _, name := range names {
		set |= 1 << slices.Index(orientationNames, name)
	}
	return set
}

// markedOrientations reads the columns that each stand for some orientations. last is the last of them that the row fills in.
func (e entry) markedOrientations(optional *optionalReader) (allowed model.Orientations, last field) {
	allowed = model.AnyWay
	for _, columns := range orientationColumns {
		var marked model.Orientations
		filled := false
		for i, c := range columns {
			if i == 0 && e.table.byField[c.field] == nil || readAdded(optional, e, c.field, entry.yes) {
				marked |= c.allows
			}
			if isFilled(e.row.cell(e.table.byField[c.field]).text) {
				filled, last = true, c.field
			}
		}
		if filled {
			allowed &= marked
		}
	}
	return allowed, last
}

// turning reads a word such as "upright", or a list such as "lwh, wlh".
func (e entry) turning(f field) turning {
	c, ok := e.get(f, false)
	if !ok {
		return turning{}
	}
	if says(c.text, "unsure") {
		e.fail(f, "%q may mean no turning or no limit; write fixed or any", clip(c.text))
		return turning{}
	}
	if r := rotationNamed(c.text); r != "" {
		return turning{rotation: r}
	}
	names := strings.FieldsFunc(strings.ToLower(c.text), func(r rune) bool { return !unicode.IsLetter(r) })
	if len(names) == 0 || slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(orientationNames, name) }) {
		e.fail(f, "%q is not any, upright, fixed or some of %s; --column %s= leaves the column out", clip(c.text), strings.Join(orientationNames, ", "), f)
		return turning{}
	}
	return turning{listed: names}
}

// rotationNamed returns the rotation that a cell names, or "".
func rotationNamed(text string) model.Rotation {
	for _, r := range []model.Rotation{model.RotateAny, model.RotateUpright, model.RotateNone} {
		if says(text, string(r)) {
			return r
		}
	}
	switch meaningOf(text) {
	case "this_way_up":
		return model.RotateUpright
	case "tiltable":
		return model.RotateAny
	}
	return ""
}

// rotation reads the column rotation, tiltable or this_way_up.
func (e entry) rotation(f field) model.Rotation {
	text := e.row.cell(e.table.byField[f]).text
	if text != "" && !says(text, "yes") && !says(text, "no") && (f == fieldRotation || !says(text, "unsure")) {
		if r := rotationNamed(text); r != "" {
			return r
		}
	}
	switch yes, set := e.flag(f); {
	case !set:
		return ""
	case yes != (f == fieldThisWayUp):
		return model.RotateAny
	case f == fieldRotation:
		return model.RotateNone
	}
	return model.RotateUpright
}

// orientationHeaded returns the orientation of a header such as "Allow WLH" or "ROTATION_YXZ", or "".
// alone is true if the header has no other word, and so may as well head a size.
func orientationHeaded(header string) (name string, alone bool) {
	key := fold(header)
	byAxes := []string{"xyz", "yxz", "xzy", "zxy", "yzx", "zyx"}
	for i, name := range orientationNames {
		for _, spelling := range []string{name, byAxes[i]} {
			if before, after, found := strings.Cut(key, spelling); found && (before+after == "" || says(before+after, "turn")) {
				return name, before+after == ""
			}
		}
	}
	return "", false
}

// rereadOrientations finds the columns that each stand for one orientation.
func (l *layout) rereadOrientations() {
	var found []*column
	for _, col := range l.columns {
		if len(col.header) < 30 && !col.used && (col.meaning == "" || col.meaning == "size" || col.order != "") {
			if name, _ := orientationHeaded(col.header); name != "" {
				found = append(found, col)
			}
		}
	}
	for _, col := range found {
		if name, alone := orientationHeaded(col.header); !alone || len(found) > 1 {
			col.sense = sense{meaning: name}
		}
	}
}
