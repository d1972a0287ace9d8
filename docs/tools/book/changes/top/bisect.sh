#!/bin/sh
# For `git bisect run sh bisect.sh PATTERN TEXT`: fails once the pattern finds a match.
# A commit of given files may not build, so it is judged by the lesson before it.
stop_bisecting=255
here=$(git rev-parse HEAD)
git checkout --quiet --detach "$(git describe --tags --abbrev=0)" || exit $stop_bisecting
trap 'git checkout --quiet --detach "$here"' EXIT

cmake -S . -B build/bisect -DBUILD_TESTING=OFF >/dev/null || exit $stop_bisecting
cmake --build build/bisect -j 2 >/dev/null || exit $stop_bisecting
! build/bisect/rx match "$@"
