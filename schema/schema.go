// Package schema holds the JSON Schemas of Cubage's files and of its HTTP API.
// They are generated from the Go types and their comments, by `make generate-schema`.
package schema

import "embed"

// Files has problem.schema.json and solution.schema.json, which are for editors,
// and cubage.schema.json, which has every named type under $defs.
//
//go:embed *.schema.json
var Files embed.FS
