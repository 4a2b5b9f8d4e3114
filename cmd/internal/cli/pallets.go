package cli

import (
	"github.com/spf13/cobra"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/override"
	"github.com/cubage/cubage/internal/preset"
)

// palletFlags give the pallet types of a problem.
type palletFlags struct {
	palletTexts []string
	pallets     []*override.Container
}

func (f *palletFlags) addPallets(cmd *cobra.Command) {
	cmd.Flags().StringArrayVar(&f.palletTexts, "pallet", nil,
		"first put the items onto this `PALLET`: a preset such as eur, or the LxWxH of its load; then any overrides, as in eur,stackable=true,height=120cm; repeatable")
	var names []string
	for _, standard := range preset.All {
		if standard.IsPallet() {
			names = append(names, standard.Name)
		}
	}
	complete(cmd, "pallet", names...)
}

func (f *palletFlags) checkPallets(faults *model.InputError) {
	for _, text := range f.palletTexts {
		if c, err := override.ParsePallet(text); err != nil {
			faults.Add("--pallet", "%v", err)
		} else {
			f.pallets = append(f.pallets, c)
		}
	}
}
