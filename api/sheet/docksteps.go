package sheet

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/cubage/cubage/api/internal/planview"
	"github.com/cubage/cubage/api/internal/steps"
)

const dockSheet = "Dock steps"

// writeSteps adds a sheet with the steps of the plan page: a row for each step, and under it one for each line and each bracing.
func (l *loadList) writeSteps(ctx context.Context, out *bookWriter) error {
	weight := l.Units.Weight
	out.start(dockSheet, []any{"Loading", "Dock step", "Line", "What to do", "How they stand", "Take care", withUnit("Each", weight), withUnit("This step", weight), withUnit("So far", weight)})
	say := func(load, words string) { out.row([]any{paragraph(load), nil, nil, paragraph(words)}) }
	if !planview.HasSteps(l.Solution) {
		say("", fmt.Sprintf("A plan of more than %d pieces has no steps. Load it in the order of the load list.", steps.MaxPieces))
		return nil
	}
	plan, err := planview.LayOut(l.problem, l.Solution)
	if err != nil {
		say("", "This plan has no steps, since it cannot be drawn: "+err.Error())
		return nil
	}
	if plan.Caution != "" {
		say("", plan.Caution)
	}
	for c, loaded := range slices.Concat(l.Containers, l.Pallets) {
		laid := &plan.Containers[c]
		load := fmt.Sprintf("Container %d: %s", c+1, laid.ID)
		if laid.Pallet != nil {
			load = fmt.Sprintf("Pallet %s: %s", laid.Pallet.Label, laid.ID)
		}
		if len(laid.Steps) == 0 {
			say(load, "No steps: see the load list.")
		}
		for s, step := range laid.Steps {
			if err := ctx.Err(); err != nil {
				return err
			}
			row := func(values ...any) { out.row(append([]any{paragraph(load), s + 1}, values...)) }
			row(nil, heading(step.Title), nil, nil, nil, step.Weight, step.Total)
			for _, bracing := range step.Before {
				row("First", paragraph(bracing))
			}
			if step.Repeat != "" {
				row(nil, heading(step.Repeat))
			}
			for n, line := range step.Lines {
				id := loaded.Placements[line.Boxes[0]].Item
				row(steps.Letter(n), l.lineText(id, len(line.Boxes)/step.Times, line.Words), paragraph(strings.Trim(line.Pattern+"; "+line.Sides, "; ")), cautions(line), l.items[id].Weight)
			}
			for _, bracing := range step.After {
				row("Then", paragraph(bracing))
			}
		}
	}
	return nil
}

func (l *loadList) lineText(id string, pieces int, words string) paragraph {
	if l.labels[id] {
		id = "Pallet " + id
	}
	return paragraph(fmt.Sprintf("%d × %s, %s", pieces, id, words))
}

func cautions(line steps.Line) paragraph {
	var all []string
	for _, mark := range line.Marks {
		all = append(all, strings.ToUpper(string(mark)))
	}
	return paragraph(strings.Join(append(all, line.Notes...), "; "))
}

// fitForPrinting makes a worksheet one landscape page wide, with its first row on each page.
func (b *bookWriter) fitForPrinting(name string) error {
	return errors.Join(
		b.file.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		b.file.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}),
		b.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: "'" + name + "'!$1:$1", Scope: name}),
	)
}
