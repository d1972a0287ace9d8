#!/bin/sh
# Stands in for ./run in a transcript. The programs that it names are put on the PATH.
case $1 in
  v[1-9] | encore) exec "$@" ;;
  start | check | try | time | compare | exercise | diff) exec real-run "$@" ;;
  pages) [ "$2" != stats ] || exec real-run "$@"; exit 127 ;;
  *) echo "a transcript cannot show ./run $1"; exit 127 ;;
esac
