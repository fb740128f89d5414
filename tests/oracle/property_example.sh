#!/usr/bin/env bash
# usage: property_example.sh CMAKE PREFIX CMAKE_ARGUMENT...
# Builds the installed examples/property-test outside the checkout. Its properties must hold of the
# right algorithm, and both must fail on the wrong one.
set -euxo pipefail

cmake=$1 prefix=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

"$cmake" -S "$prefix/share/doc/simrel/examples/property-test" -B build \
  "-DCMAKE_PREFIX_PATH=$prefix" "${@:3}"
"$cmake" --build build

export RC_PARAMS="seed=1 max_success=50"
build/property_test
if build/property_test --with-bug 2>log; then exit 1; fi
[[ $(grep -c "Falsifiable" log) == 2 ]]
