#!/bin/sh
# ./run bench [--publish] [FOLDER] [--benchmark_filter=REGEX ...]
# Builds and runs the benchmark, and prints its tables. With FOLDER it searches the files
# there. --publish also rewrites the tables and plots of docs/reference/performance.md.
#
# ./run bench --patterns FILE TEXT...
# Races the encore against RE2 with each line of FILE as a pattern.
# shellcheck shell=dash
set -eu
root=$(CDPATH='' cd -P "$(dirname "$0")/../.." && pwd -P)
out=$root/build/bench
# shellcheck source=docs/tools/building.sh
. "$root/docs/tools/building.sh"

publish=
if [ "${1:-}" = --publish ]; then
  [ $# = 1 ] || fail "--publish takes the whole benchmark, on its own texts"
  publish=$1
  shift
elif [ "${1:-}" = --patterns ]; then
  [ $# -ge 3 ] || fail "--patterns takes a file of patterns, and then the texts to search"
fi

need_to_build python3 pkg-config libbenchmark-dev libre2-dev libpcre2-dev
# The flags for a quick build have no place in a measurement.
RX_CMAKE_FLAGS=
configure "$out" -DCMAKE_BUILD_TYPE=Release -DRX_BUILD_BENCH=ON -DRX_BUILD_TESTS=OFF \
  -DRX_BUILD_TOOL=OFF >/dev/null
if [ "${1:-}" = --patterns ]; then
  shift
  build "$out" --target rx_corpus >&2
  exec "$(built_program "$out/encore/bench/rx_corpus")" "$@"
fi
build "$out" --target rx_bench >&2

# Short runs in a shuffled order, of which the report keeps the best: a busy moment on the
# machine then costs no engine more than another.
filtered -E '_median|ERROR' "$(built_program "$out/encore/bench/rx_bench")" \
  --benchmark_min_time=0.02 --benchmark_repetitions=5 \
  --benchmark_enable_random_interleaving=true --benchmark_display_aggregates_only=true \
  --benchmark_out="$out/results.json" "$@"
python3 "$root/encore/bench/report.py" "$out/results.json" ${publish:+"$publish"}
