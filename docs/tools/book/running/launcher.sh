#!/bin/sh
# Stands in for ./run in a transcript. The programs that it names are put on the PATH.
book_tool() { exec "$RX_PYTHON" -X utf8 "$RX_BOOK_TOOL" "$@"; }
case $1 in
  v[1-9] | encore) exec "$@" ;;
  start | status | restore | check | try | time | compare | exercise | diff) book_tool "$@" ;;
  pages) [ "$2" != stats ] || book_tool "$@"; exit 127 ;;
  *) echo "a transcript cannot show ./run $1"; exit 127 ;;
esac
