#!/bin/sh
# Installs the wheel $1 in a new virtual environment outside the checkout, and uses it with nothing on the PATH.
set -eu
[ -f "${1:-}" ] || { echo "There is no wheel to check." >&2 && exit 1; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

echo "== $1"
examples=$(dirname "$0")/../examples
cp "$1" "$examples/order.json" "$examples/packing-list.xlsx" "$work"
cd "$work"
"${PYTHON:-/usr/bin/python3}" -m venv venv
venv/bin/pip install --quiet --no-index --disable-pip-version-check ./*.whl
mkdir empty

env -i PATH="$work/empty" venv/bin/cubage solve order.json --time 200ms -o plan.json
env -i PATH="$work/empty" venv/bin/python -W error - <<'PYTHON'
import json
from importlib import metadata
from pathlib import Path

import cubage

order = cubage.read("order.json")
plan = cubage.solve(order, time=0.2)
print(plan)
assert plan.status == "optimal" and cubage.verify(order, json.loads(Path("plan.json").read_text())).valid

plan = cubage.solve(cubage.read("packing-list.xlsx", containers="40hc"), time=0.5)
print(plan)
plan.save("plan.html")
assert not plan.unpacked and "<!doctype html>" in Path("plan.html").read_text()

files = {file.name: file for file in metadata.files("cubage")}
assert "py.typed" in files and metadata.version("cubage") == cubage.__version__ != "0.dev0"
assert "The Cubage authors" in files["LICENSE"].read_text()
assert "three.js authors" in files["THIRD-PARTY-NOTICES.txt"].read_text()
PYTHON
echo "The wheel works."
