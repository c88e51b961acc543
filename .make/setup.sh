#!/bin/sh
# Installs those of the named Debian packages that are missing. Usage: setup.sh PACKAGE...
set -eu

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu. Install your system's equivalents of these packages:"
    printf '  %s\n' "$@"
    exit 0
fi

is_installed() {
    # Any gnuplot will do, and gnuplot-nox would push the others out.
    if [ "$1" = gnuplot-nox ] && command -v gnuplot >/dev/null; then
        return 0
    fi
    dpkg-query --show --showformat '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

missing=
for package; do
    is_installed "$package" || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

sudo=
if [ "$(id -u)" != 0 ]; then
    sudo=sudo
    if ! command -v sudo >/dev/null; then
        echo "Packages are missing and there is no sudo. As root, run: apt-get install$missing" >&2
        exit 1
    fi
fi

echo "Installing$missing"
# One unreachable source fails the update, yet the packages may well come from another.
$sudo apt-get update -qq || true
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
    -o DPkg::Lock::Timeout=300 $missing
