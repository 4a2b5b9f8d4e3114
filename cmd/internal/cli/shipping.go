package cli

import (
	"github.com/spf13/pflag"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
)

// shippingFlags set the rules on what travels together, what must go, and how full or large a container may be.
type shippingFlags struct {
	wholeGroups                      bool
	apartTexts                       []string
	fillText, sideSumText, girthText string

	shipping override.Shipping
}

func (f *shippingFlags) addShipping(flags *pflag.FlagSet) {
	flags.BoolVar(&f.wholeGroups, "whole-groups", false, "put each group, such as a consignee, in one container, whole or not at all")
	flags.StringArrayVar(&f.apartTexts, "apart", nil, "never load this `PAIR` of tags or item ids together, as in 'dangerous,FOOD*', where * is any text in an id; repeatable")
	flags.StringArrayVar(&f.shipping.Fillers, "filler", nil, "load as many of this `ITEM` as there is room for, up to its quantity, while all others must go; repeatable")
	flags.StringVar(&f.fillText, "max-fill", "", "the `SHARE` of a container's volume that cargo may take, from 0 to 1")
	flags.StringVar(&f.sideSumText, "max-side-sum", "", "for bounding-box: the `LENGTH` that the three sides may add up to")
	flags.StringVar(&f.girthText, "max-length-and-girth", "", "for bounding-box: the greatest `LENGTH` of the longest side plus twice the other two")
}

func (f *shippingFlags) checkShipping(flags *pflag.FlagSet, faults *model.InputError) {
	s := &f.shipping
	if flags.Changed("whole-groups") {
		s.WholeGroups = &f.wholeGroups
	}
	s.Apart = nil
	for _, text := range f.apartTexts {
		pair, err := override.ParsePair(text)
		if err != nil {
			faults.Add("--apart", "%v", err)
		}
		s.Apart = append(s.Apart, pair)
	}
	positive := func(flag, text string) model.Decimal { return positiveFlag(flag, text, faults) }
	s.MaxSideSum, s.MaxLengthAndGirth = positive("--max-side-sum", f.sideSumText), positive("--max-length-and-girth", f.girthText)
	if s.MaxFill = positive("--max-fill", f.fillText); s.MaxFill.Cmp(model.Int(1)) > 0 {
		faults.Add("--max-fill", "%q is not a share from 0 to 1 (85 %% is 0.85)", f.fillText)
	}
}
