#!/bin/sh
# Copies all of the archive that needs no build into the folder $1: the manual, and the files that it uses or links to.
set -eu
stage=$(cd "$1" && pwd)
cd "$(dirname "$0")/.."

# Each file keeps its path, so the manual's links and commands are the same as in a checkout.
tar -cf "$stage/manual.tar" \
	--exclude results --exclude __pycache__ --exclude .mypy_cache --exclude .gitignore \
	--exclude testdata --no-wildcards-match-slash --exclude 'examples/plugins/*_test.go' \
	LICENSE README.md docs examples deploy schema/*.schema.json \
	api/plugin/cubage_plugin.proto api/sheet/words.txt api/sheet/words \
	example_test.go lpbackend/simplex/example_test.go
tar -xf "$stage/manual.tar" -C "$stage"
rm "$stage/manual.tar"
