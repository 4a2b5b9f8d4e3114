package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
)

// choice is a flag that takes one of a few words.
type choice struct {
	value   string
	allowed []string
}

func (c *choice) String() string { return c.value }

func (c *choice) Type() string { return strings.Join(c.allowed, "|") }

func (c *choice) Set(text string) error {
	if !slices.Contains(c.allowed, text) {
		return errors.New(suggest.Hint(text, c.allowed))
	}
	c.value = text
	return nil
}

// choiceFlag defines a flag that takes one of the allowed words, and completes them.
func choiceFlag(cmd *cobra.Command, name, value, usage string, allowed ...string) *string {
	c := &choice{value, allowed}
	cmd.Flags().Var(c, name, usage)
	complete(cmd, name, allowed...)
	return &c.value
}

func complete(cmd *cobra.Command, flag string, words ...string) {
	// This fails only for a flag that cmd does not have, which needs no completion.
	_ = cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

// jsonFlag defines --format text|json, and returns a test for json.
func jsonFlag(cmd *cobra.Command) func() bool {
	format := choiceFlag(cmd, "format", "text", "what to print", "text", "json")
	return func() bool { return *format == "json" }
}

func suggestFlag(cmd *cobra.Command, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok {
		return err
	}
	var names []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
	if nearest := suggest.Nearest(unknown.GetSpecifiedName(), names); nearest != "" {
		return fmt.Errorf("%w; did you mean --%s?", err, nearest)
	}
	return err
}

// arguments requires exactly the named arguments.
func arguments(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			return fmt.Errorf("%s needs %s", cmd.Name(), strings.Join(names[len(args):], " and "))
		case len(args) > len(names):
			return fmt.Errorf("%q is one argument too many for %s", args[len(names)], cmd.Name())
		}
		return nil
	}
}

// positiveFlag reads a number above 0. It stays unset if the text is empty.
func positiveFlag(flag, text string, faults *model.InputError) model.Decimal {
	d, err := model.ParseDecimal(text)
	if text != "" && (err != nil || d.Sign() <= 0) {
		faults.Add(flag, "%q is not a number greater than 0; give it without a unit", text)
	}
	return d
}
