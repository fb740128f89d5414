#!/usr/bin/env bash
# usage: layers.sh CHECK SRC BUILD
set -euo pipefail
export LC_ALL=C
cd "$2"
build=$3
layers=(base model formats solvers relations languages certificates)

fail() {
  echo "$*" >&2
  exit 1
}

# A line for each folder and one that it includes from. Public headers count as a folder of their own.
arrows() {
  declare -A folder_of
  while IFS= read -r header; do
    folder_of[${header#*/include/}]=${header%%/simrel/*}
  done < <(find -- * -path '*/include/*.hpp')
  grep -rHo '^#include "[^"]*' -- * | while IFS='"' read -r file header; do
    [[ $header != .* && $header == */* ]] || fail "${file%:*} must name the layer of $header"
    file=${file%/*}
    echo "${file%%/simrel*} ${folder_of[$header]:-${header%/*}}"
  done
}

no_circle() { arrows | tsort >/dev/null; }

# With the very flags that the layer is built with.
compiles_in() {
  local command
  command=$(grep -m 1 "\"command\".*/simrel_layer_$1\.dir/" "$build/compile_commands.json")
  mapfile -t folders < <(grep -o -- '-I[^ ]*' <<<"$command")
  echo "#include \"$2\"" | (cd / && c++ -std=c++20 -E "${folders[@]}" -x c++ - >/dev/null 2>&1)
}

include_fails() {
  local below='' header
  for layer in "${layers[@]}" cli; do
    header=$(find "$layer" -name '*.hpp' -not -path '*/include/*' -print -quit)
    [[ $layer == cli ]] || compiles_in "$layer" "$header" || fail "$layer cannot include $header"
    if [[ -n $below ]] && compiles_in "$below" "$header"; then fail "$below can include $header"; fi
    below=$layer
  done
}

symbols() {
  find "$build/src/CMakeFiles/simrel_layer_$1.dir" -name '*.o' -exec nm -P {} + |
    awk -v kinds="$2" '$2 ~ kinds { print $1 }' | sort -u
}

no_call_upwards() {
  local needed='' calls
  for layer in "${layers[@]}"; do
    [[ -n $(symbols "$layer" T) ]] || fail "$layer defines nothing"
    calls=$(comm -12 <(sort -u <<<"$needed") <(symbols "$layer" '[TDR]'))
    [[ -z $calls ]] || fail "an earlier layer uses these of $layer: $(c++filt <<<"$calls")"
    needed+=$'\n'$(symbols "$layer" U)
  done
}

each_file_listed() {
  while IFS= read -r file; do
    grep -qF "\"file\": \"$file\"" "$build/compile_commands.json" || fail "$file is not listed"
  done < <(find "$PWD" -name '*.cpp' -not -path '*/cli/static/*')
}

"$1"
