#!/usr/bin/env bash
# usage: routes.sh ROUTE, with SOURCE, PREFIX, PROVED and CMAKE set as CMakeLists.txt sets them.
set -euxo pipefail

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Z3 is found through pkg-config.
without_optional_packages=(
  --no-warn-unused-cli -DCMAKE_DISABLE_FIND_PACKAGE_{PkgConfig,GTest,rapidcheck}"=ON"
)

# build_and_run_example FOLDER CMAKE_ARGUMENT...
build_and_run_example() {
  "$CMAKE" -S "$1" -B build "${@:2}" "${without_optional_packages[@]}" \
    -DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON
  "$CMAKE" --build build --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}"
  [[ $(build/classes) == $'4 classes\n0 simulates 1' ]]
  gzip <"$SOURCE/examples/vending.aut" >vending.aut.gz
  [[ $(build/classes vending.aut.gz) == $'4 classes\n1 simulates 2\n0 simulates 5\n2 simulates 5' ]]
}

programs() {
  cp -r "$PREFIX" moved
  local model=moved/share/doc/simrel/examples/vending.aut
  [[ $(moved/bin/simrel preorder $model --json --certificate proof.json) == *'"state_pairs": 17}' ]]
  moved/bin/simrel-check $model proof.json
  if [[ -n $PROVED ]]; then moved/bin/simrel-check $model proof.json --proved; fi
  # A preset finds its adapter, and gets as far as starting Python.
  if SIMREL_PYTHON=false moved/bin/simrel-oracle crosscheck --preset spot-reduce 2>log; then exit 1; fi
  grep -q "pip install spottl" log
}

find_package() {
  cp -r "$PREFIX" moved
  build_and_run_example moved/share/doc/simrel/examples/library "-DCMAKE_PREFIX_PATH=$PWD/moved"
}

# The repository is made from the files as they are now, committed or not.
fetch_content() {
  unset "${!GIT_@}"
  export GIT_CONFIG_GLOBAL=/dev/null
  git init -q -b main repository
  cp -r "$SOURCE"/{CMakeLists.txt,cmake,src} repository
  git -C repository add .
  git -C repository -c user.name=test -c user.email= commit -qm "Add the library"
  cp -r "$SOURCE/tests/install/fetching" project
  cp "$SOURCE/examples/library/classes.cpp" project
  build_and_run_example project "-DSIMREL_URL=file://$PWD/repository"
}

missing_packages() {
  "$CMAKE" -S "$SOURCE" -B build "${without_optional_packages[@]}" | tee log
  grep -q "skipping simrel-oracle, for lack of Z3" log
  grep -q "skipping the tests, for lack of GoogleTest" log
  grep -q "/simrel-check.dir/" build/compile_commands.json
  grep -q "/simrel_commands.dir/" build/compile_commands.json
  if "$CMAKE" build -DSIMREL_BUILD_TESTS=ON 2>log; then exit 1; fi
  grep -q "SIMREL_BUILD_TESTS is ON, but" log
}

"$1"
