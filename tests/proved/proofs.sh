#!/usr/bin/env bash
# usage: proofs.sh assumptions|kernel SOURCE COMPILED
# SOURCE is oracle/proved, and COMPILED the folder of its compiled theories.
set -euo pipefail
source=$2 compiled=$3

# Anything that was admitted, assumed or let past the kernel's checks shows here.
assumptions() {
  scratch=$(mktemp -d)
  trap 'rm -rf "$scratch"' EXIT
  cd "$scratch"
  {
    echo 'From Simrel Require Import Theorems.'
    sed -nE 's/^Theorem (\w+).*/Print Assumptions \1./p' "$source/theories/Theorems.v"
  } >Assumptions.v
  coqc -R "$compiled" Simrel Assumptions.v | awk '/^[^ ]/ && $0 != "Axioms:" { print $1 }' |
    LC_ALL=C sort -u | diff "$source/assumptions.txt" -
}

# Every file of ours. Coq's standard library, which would take a minute, is taken as compiled.
kernel() {
  local modules=() name
  while IFS= read -r name; do
    name=${name%.v}
    modules+=(-norec "Simrel.${name//\//.}")
  done < <(find "$source/theories" -name '*.v' -printf '%P\n')
  ((${#modules[@]} > 0))
  coqchk -silent -R "$compiled" Simrel "${modules[@]}"
}

"$1"
