#!/bin/sh
# Builds the Python wheel and dist/cubage-VERSION-OS-ARCH.tar.gz, and prints their paths, that of the archive last.
set -eu
cd "$(dirname "$0")/.."

GO=${GO:-go}
PYTHON=${PYTHON:-/usr/bin/python3}
VERSION=${VERSION:-}
# Debian keeps the shared lp_solve here, off the linker's path.
LPSOLVE_DIR=${LPSOLVE_DIR:-/usr/lib/lp_solve}

fail() {
	echo "dist: $*" >&2
	exit 1
}

case $VERSION in *[!A-Za-z0-9.+_-]*) fail "VERSION may hold only letters, digits and . + _ -" ;; esac

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM
stage=$work/stage
mkdir "$stage"

build() {
	target=$1
	shift
	"$GO" build -trimpath -buildvcs=auto -o "$target/" "$@"
}

CGO_ENABLED=0 build "$stage" -ldflags "-s -w -X github.com/cubage/cubage/cmd/internal/cli.release=$VERSION" ./cmd/cubage ./cmd/cubage-bench
[ -n "$VERSION" ] || VERSION=$("$GO" version -m "$stage/cubage$("$GO" env GOEXE)" | awk '$1 == "mod" { print $3 }')
[ "$VERSION" != "(devel)" ] || fail "git gives no version here; name one: make dist VERSION=v1.2.3"

# The back ends need shared libraries. In lp/, doctor does not count it a failure that those are missing.
available=
if [ "$("$GO" env GOOS GOARCH)" = "$("$GO" env GOHOSTOS GOHOSTARCH)" ]; then
	available=$(GO=$GO sh scripts/debian-packages.sh tags)
	GO=$GO sh scripts/debian-packages.sh report-build
fi
backends=
case $available in *clp*)
	build "$stage/lp" -tags clp -ldflags "-s -w" ./cmd/cubage-lp-clp
	backends=clp
	;;
esac
case $available in *lpsolve*)
	# lp_solve is under the LGPL, so a recipient must be able to replace it: never link it statically.
	if [ -f "$LPSOLVE_DIR/liblpsolve55.so" ]; then
		CGO_LDFLAGS="-L$LPSOLVE_DIR -Wl,-rpath,$LPSOLVE_DIR" build "$stage/lp" -tags lpsolve -ldflags "-s -w" ./cmd/cubage-lp-lpsolve
		readelf -d "$stage/lp/cubage-lp-lpsolve" | grep -q 'NEEDED.*liblpsolve55' || fail "lp_solve was linked statically"
		backends="$backends lpsolve"
	else
		echo "Skipped the LP back end lpsolve: an archive needs the shared library, from \`sudo apt-get install lp-solve\`." >&2
	fi
	;;
esac

# shellcheck disable=SC2086 # the back ends are separate words
GO=$GO sh scripts/notices.sh $backends >"$stage/THIRD-PARTY-NOTICES.txt"
sh scripts/dist-manual.sh "$stage"

if PYTHON=$PYTHON sh scripts/debian-packages.sh has wheel; then
	# The wheel has no LP back end, so it needs none of their notices.
	mkdir "$work/wheel"
	cp LICENSE "$stage/cubage$("$GO" env GOEXE)" "$work/wheel"
	GO=$GO sh scripts/notices.sh >"$work/wheel/THIRD-PARTY-NOTICES.txt"
	"$PYTHON" python/tools/build_wheel.py "$work/wheel" "$VERSION" "$("$GO" env GOOS)/$("$GO" env GOARCH)" dist
else
	echo "Skipped the wheel: it needs \`sudo apt-get install python3-build python3-setuptools python3-wheel python3-venv\`." >&2
fi

name=cubage-$VERSION-$("$GO" env GOOS)-$("$GO" env GOARCH)
mv "$stage" "$work/$name"
tar -czf "$work/archive" --owner 0 --group 0 --numeric-owner -C "$work" "$name"
mkdir -p dist
mv "$work/archive" "dist/$name.tar.gz"
echo "dist/$name.tar.gz"
