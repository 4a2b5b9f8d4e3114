// No Go here. This file keeps the Go tools out of node_modules.
module github.com/cubage/cubage/api/web

go 1.26.0
