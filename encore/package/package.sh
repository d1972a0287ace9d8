#!/bin/sh
# ./run package: builds the encore and packs it, with the book if ./run book has made it.
# shellcheck shell=dash
set -eu
root=$(CDPATH='' cd -P "$(dirname "$0")/../.." && pwd -P)
out=$root/build/package
# shellcheck source=docs/tools/building.sh
. "$root/docs/tools/building.sh"

[ $# = 0 ] || fail "package takes no arguments"
if has_program dpkg; then need_to_build --and-if-possible dpkg-dev file; else need_to_build; fi
[ -f "$root/build/book/index.html" ] ||
  echo "run: packing without the book; ./run book first would add it" >&2

configure "$out" -DBUILD_TESTING=OFF -DRX_EARLIER_STAGES= >&2
build "$out" >&2
(cd "$out" && cpack -C Release >&2)
find "$out" -maxdepth 1 \( -name 'rx-*.tar.gz' -o -name 'rx_*.deb' \)
