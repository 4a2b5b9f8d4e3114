#!/bin/sh
# Uses Cubage from outside the checkout: as the installed wheel, as the unpacked archive, and as a module
# that another one requires from git. The module is that of the last commit.
set -eu
cd "$(dirname "$0")/.."

GO=${GO:-go}
checkout=$PWD
built=$(GO=$GO sh scripts/dist.sh)
archive=$(echo "$built" | tail -n 1)
sh scripts/check-wheel.sh "$(echo "$built" | grep '\.whl$')"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

echo "== $archive"
tar -xzf "$archive" -C "$work"
cd "$work"/cubage-*
version=$(./cubage --version)
echo "$version"
case $archive in "dist/cubage-${version##* }"-*) ;; *) echo "That is not the archive's version." >&2 && exit 1 ;; esac
grep -q "The Cubage authors" LICENSE
grep -q "three.js authors" THIRD-PARTY-NOTICES.txt
"$GO" version -m cubage | awk '$1 == "dep" { print $2, $3 }' | while read -r module; do
	grep -qxF "$module" THIRD-PARTY-NOTICES.txt || { echo "There is no notice for $module." >&2 && exit 1; }
done
"$GO" -C "$checkout" test -count 1 ./scripts/doctest -args -archive "$PWD" # the manual's links and commands
./cubage solve examples/order.json --time 200ms -o plan.json
./cubage verify examples/order.json plan.json
./cubage run examples/production/nightly.yaml
for program in lp/cubage-lp-*; do
	[ -f "$program" ] || continue
	backend=${program#lp/cubage-lp-}
	./cubage solve examples/order.json --algorithm colgen --time 1s --plugin-dir lp --lp "$backend" --format json >plan.json
	grep -q "\"lp_backend\": \"$backend\"" plan.json
	grep -q '"lp_solves": [1-9]' plan.json
	if grep '"error"' plan.json; then exit 1; fi
	echo "Solved with $backend."
done

echo "== a module that requires github.com/cubage/cubage"
mkdir "$work/user"
cd "$work/user"
# The program of the manual.
# shellcheck disable=SC2016 # the backquotes are Markdown's
sed -n '/^```go$/,/^```$/{/^```/!p;/^```$/q;}' "$checkout/docs/library.md" >main.go
git clone -q --bare "$checkout" "$work/cubage.git"
# git takes this module from the clone, and may reach nothing else. A cache of its own keeps the commit out of the real one.
GOPROXY="file://$("$GO" env GOMODCACHE)/cache/download,$("$GO" env GOPROXY)"
export GOPROXY GOMODCACHE="$work/modules" GOFLAGS="-modcacherw -trimpath" GOPRIVATE=github.com/cubage CGO_ENABLED=0 GIT_ALLOW_PROTOCOL=file
export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0="url.file://$work/cubage.git.insteadOf" GIT_CONFIG_VALUE_0=https://github.com/cubage/cubage
"$GO" mod init example.com/user
cp "$checkout/go.sum" . # spares asking the checksum database about the other modules
"$GO" get "github.com/cubage/cubage@$(git -C "$checkout" rev-parse HEAD)"
answer=$("$GO" run .)
echo "$answer"
case $answer in "optimal: 2 cartons"*) ;; *) echo "Expected 2 cartons." >&2 && exit 1 ;; esac
echo "Both work."
