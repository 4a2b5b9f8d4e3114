#!/bin/sh
# Prints the third-party notices of cubage, cubage-bench and the LP back ends named as arguments.
# It fails if some part has no licence text.
set -eu
cd "$(dirname "$0")/.."

GO=${GO:-go}

fail() {
	echo "notices: $*" >&2
	exit 1
}

heading() {
	printf '\n================================================================================\n'
	printf '%s\n' "$@"
	printf '================================================================================\n'
}

# show TITLE FILE
show() {
	[ -s "$2" ] || fail "$2 is missing"
	printf '\n--- %s ---\n\n' "$1"
	cat "$2"
}

# Prints "MODULE VERSION|MODULE FOLDER|PACKAGE FOLDER" for each linked package of another module.
packages() {
	"$GO" list -deps -f '{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}|{{.Dir}}|{{$.Dir}}{{end}}{{end}}' "$@"
}

# A package may have terms of its own, in any folder up to its module's.
terms() {
	printf '%s\n' "$linked" | while IFS='|' read -r owner root folder; do
		[ "$owner" = "$1" ] || continue
		while echo "$folder" && [ "$folder" != "$root" ]; do folder=${folder%/*}; done
	done | sort -u | while read -r folder; do
		find "$folder" -maxdepth 1 -type f ! -name '*.go' \
			\( -iname 'licen[cs]e*' -o -iname 'copying*' -o -iname 'notice*' -o -iname 'patents*' \) | sort
	done
}

# debian PACKAGE...: the terms of a library, with the standard licences that they refer to.
debian() {
	for package; do
		copyright=/usr/share/doc/$package/copyright
		show "$package $(dpkg-query -W -f '${Version}' "$package")" "$copyright"
		grep -o '/usr/share/common-licenses/[A-Za-z0-9.-]*[A-Za-z0-9]' "$copyright" | sort -u | while read -r licence; do
			show "${licence##*/}" "$licence"
		done
	done
}

linked=$(
	CGO_ENABLED=0 packages ./cmd/cubage ./cmd/cubage-bench
	for backend; do packages -tags "$backend" "./cmd/cubage-lp-$backend"; done
)

cat <<'TEXT'
Third-party notices

Cubage's own terms are in LICENSE. Its programs contain, or load, the works below.
The Go modules are unmodified. The source of each one, those under the Mozilla Public
License included, is at the address that is its name, and this command fetches it:

    go mod download MODULE@VERSION
TEXT

heading "The Go runtime and standard library, $("$GO" env GOVERSION)"
show LICENSE "$("$GO" env GOROOT)/LICENSE"

heading "The libraries of the web pages"
show LICENSES api/httpapi/assets/LICENSES.txt

printf '%s\n' "$linked" | cut -d '|' -f 1,2 | sort -u | while IFS='|' read -r module home; do
	files=$(terms "$module")
	[ -n "$files" ] || fail "$module has no licence file"
	heading "$module"
	printf '%s\n' "$files" | while read -r file; do show "${file#"$home"/}" "$file"; done
done

for backend; do
	case $backend in
	clp)
		heading "COIN-OR CLP and CoinUtils, for lp/cubage-lp-clp" \
			"The program loads them as shared libraries, which this archive does not contain." \
			"It holds code from their headers. Their source is at https://github.com/coin-or"
		debian coinor-libclp-dev coinor-libcoinutils-dev
		;;
	lpsolve)
		heading "lp_solve and COLAMD, for lp/cubage-lp-lpsolve" \
			"The program loads them as shared libraries, which this archive does not contain" \
			"and which you may replace. lp_solve is under the GNU Lesser General Public License." \
			"Its source is at https://sourceforge.net/projects/lpsolve"
		debian liblpsolve55-dev libcolamd2
		;;
	*) fail "the terms of the back end $backend are not known" ;;
	esac
done
