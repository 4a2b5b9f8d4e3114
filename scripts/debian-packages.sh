#!/bin/sh
# The optional parts of Cubage that need Debian packages: clp, lpsolve, python (the Python package),
# chromium (the tests of web pages) and systemd (the check of the units in deploy/).
#
#   install        installs what is missing, if apt-get can run as root without a password
#   install-lint   does the same for the linters of the Python and shell sources
#   install-node   does the same for Node.js, which builds and lints the TypeScript
#   install-wheel  does the same for the tools that build and check the Python wheel
#   has PART       succeeds if the part is installed
#   tags           prints the build tags of the LP back ends that can be built here
#   report-build   names the back ends that cannot be built
#   report-test    names what cannot be tested; under CI=true, fails if there is any
set -eu

GO=${GO:-go}

packages() {
	case $1 in
	clp) echo "coinor-libclp-dev g++ pkg-config" ;;
	lpsolve) echo "liblpsolve55-dev gcc libc6-dev" ;;
	python) echo "python3-grpcio python3-protobuf python3-pytest" ;;
	wheel) echo "python3-build python3-setuptools python3-wheel python3-venv" ;;
	chromium) echo "chromium" ;;
	systemd) echo "systemd" ;;
	node) echo "nodejs npm" ;;
	linters) echo "flake8 mypy shellcheck" ;;
	esac
}

title() {
	case $1 in
	python) echo "the tests of the Python package" ;;
	chromium) echo "the tests in a browser" ;;
	systemd) echo "the check of the systemd units" ;;
	*) echo "the LP back end $1" ;;
	esac
}

# Asks the tools, not dpkg, so that libraries installed in another way count too.
installed() {
	case $1 in
	clp) pkg-config --exists clp && $("$GO" env CXX) --version ;;
	lpsolve)
		# shellcheck disable=SC2046 # the flags are separate words
		printf '#include <lpsolve/lp_lib.h>\nint main(void) { return !make_lp(0, 0); }\n' |
			$("$GO" env CC) -x c - -o /dev/null $("$GO" env CGO_CFLAGS CGO_LDFLAGS) -llpsolve55 -lcolamd -lm -ldl
		;;
	python) /usr/bin/python3 -c "import grpc, google.protobuf, pytest" ;;
	wheel) "${PYTHON:-/usr/bin/python3}" -c "import build.__main__, ensurepip, setuptools, wheel" ;;
	chromium) command -v "${CHROMIUM:-chromium}" || command -v chromium || command -v chromium-browser || command -v google-chrome ;;
	systemd) [ "$(uname -s)" != Linux ] || systemd-analyze --version ;;
	node) node --version && npm --version ;;
	linters) flake8 --version && mypy --version && shellcheck --version ;;
	esac >/dev/null 2>&1
}

usable() {
	installed "$1" && { [ "$1" = python ] || [ "$1" = chromium ] || [ "$1" = systemd ] || [ "$("$GO" env CGO_ENABLED)" = 1 ]; }
}

install() {
	wanted=
	for part; do
		installed "$part" || wanted="$wanted $(packages "$part")"
	done
	[ -n "$wanted" ] || return 0
	command -v apt-get >/dev/null || return 0
	sudo=
	if [ "$(id -u)" != 0 ]; then
		sudo -n true 2>/dev/null || return 0
		sudo="sudo -n"
	fi
	echo "Installing Debian packages:$wanted"
	apt="$sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq"
	# One broken source fails the update, while the others may have the packages.
	$apt update || echo "apt-get update failed; trying with the lists at hand." >&2
	# shellcheck disable=SC2086 # the packages are separate words
	$apt install -y --no-install-recommends $wanted || echo "Could not install:$wanted" >&2
}

tags() {
	for part in clp lpsolve; do
		if usable "$part"; then echo "$part"; fi
	done | paste -s -d , -
}

# report STRICT PART...
report() {
	strict=$1 missing=false
	shift
	for part; do
		usable "$part" && continue
		missing=true
		if installed "$part"; then
			echo "Skipped $(title "$part"): it needs cgo, and CGO_ENABLED is 0." >&2
		else
			echo "Skipped $(title "$part"): it needs \`sudo apt-get install $(packages "$part")\`." >&2
		fi
	done
	if $missing && [ "$strict" = true ]; then
		echo "Under CI=true, a skip is a failure." >&2
		exit 1
	fi
}

case ${1:-} in
install) install clp lpsolve python wheel chromium systemd ;;
install-lint) install linters python ;;
install-node) install node ;;
install-wheel) install wheel ;;
has) installed "$2" ;;
tags) tags ;;
report-build) report false clp lpsolve ;;
report-test) report "${CI:-false}" clp lpsolve python chromium systemd ;;
*)
	echo "usage: $0 install | install-lint | install-node | install-wheel | has PART | tags | report-build | report-test" >&2
	exit 2
	;;
esac
