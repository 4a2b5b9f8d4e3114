package cli

import (
	"github.com/spf13/cobra"

	"github.com/cubage/cubage/engine/model"
	"github.com/cubage/cubage/internal/suggest"
	"github.com/cubage/cubage/schema"
)

func newSchemaCommand() *cobra.Command {
	names := []string{"problem", "solution", "cubage"}
	return &cobra.Command{
		Use:   "schema NAME",
		Short: "Print a JSON Schema, for an editor or a code generator",
		Long: `Print a JSON Schema. NAME is problem or solution, for an editor that checks such files,
or cubage, for a code generator: that one has every type of the HTTP API under $defs.`,
		Example:   "  cubage schema problem > problem.schema.json",
		Args:      arguments("a NAME: problem, solution or cubage"),
		ValidArgs: names,
		RunE: func(cmd *cobra.Command, args []string) error {
			data, err := schema.Files.ReadFile(args[0] + ".schema.json")
			if err != nil {
				return model.Invalid("", "there is no schema %.200q; %s", args[0], suggest.Hint(args[0], names))
			}
			_, err = cmd.OutOrStdout().Write(data)
			return err
		},
	}
}
