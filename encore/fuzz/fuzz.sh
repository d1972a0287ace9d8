#!/bin/sh
# ./run fuzz: builds the fuzzers of this folder, and runs them one after another.
# shellcheck shell=dash
set -eu
root=$(CDPATH='' cd -P "$(dirname "$0")/../.." && pwd -P)
out=$root/build/fuzz
corpus=${RX_FUZZ_CORPUS:-$out/corpus}
# shellcheck source=docs/tools/building.sh
. "$root/docs/tools/building.sh"

usage() {
  echo "usage: ./run fuzz [parser] [decoder] [modes] [SECONDS] [-FLAG=VALUE...]"
  echo "Runs the fuzzers named, or all three, each for that long or for ten minutes."
  echo "Flags go to libFuzzer, as in: -seed=1 -runs=1000"
}

names='' seconds=600 flags=''
for word in "$@"; do
  case $word in
    parser | decoder | modes) names="$names $word" ;;
    --help | -h) usage; exit ;;
    -[a-z]*=*) flags="$flags $word" ;;
    '' | 0* | *[!0-9]*) echo "run: fuzz does not know '$word'" >&2; usage >&2; exit 2 ;;
    *) seconds=$word ;;
  esac
done

choose_clang
need_to_build libclang-rt-dev
# The corpus and the faults lie beside CMake's folder, which may be emptied.
configure "$out/programs" -DRX_BUILD_FUZZ=ON -DRX_BUILD_TOOL=OFF -DBUILD_TESTING=OFF \
  -DRX_EARLIER_STAGES=

for name in ${names:-parser decoder modes}; do
  build "$out/programs" --target "${name}_fuzzer"
  fuzzer=$(built_program "$out/programs/encore/fuzz/${name}_fuzzer")
  # The corpus is kept, so each run goes on from where the last one stopped.
  mkdir -p "$corpus/$name" "$out/faults"
  set -- -max_total_time="$seconds" -timeout=60 -print_final_stats=1
  [ "$name" = decoder ] || set -- "$@" -dict="$root/encore/fuzz/patterns.dict" -max_len=256
  # shellcheck disable=SC2086 # separate words
  "$fuzzer" "$@" $flags -artifact_prefix="$out/faults/$name-" "$corpus/$name" || {
    echo "run: to see the fault again: $fuzzer $out/faults/$name-*" >&2
    exit 1
  }
done
