# shellcheck shell=dash
# What a program of the reader's own needs installed, judged from a command's words.

# Debian's name for what builds and runs a starter.
toolchain_of() {
  case $1 in
    javascript) echo nodejs ;;
    rust) echo cargo ;;
    go) echo golang-go ;;
    cpp) echo g++ ;;
  esac
}

language_in() {
  local word previous=
  for word in "$@"; do
    case $previous=$word in --language=* | *=--language=*) echo "${word#*=}"; return ;; esac
    previous=$word
  done
}

# Prints the toolchain of the folder that these words name, or that we are in. It fails if
# the folder holds typed code.
program_needs() {
  local word folder=$PWD
  for word in "$@"; do
    case $word in --command | --command=*) return ;; esac
  done
  for word in "$@"; do
    if [ -f "$word/.rx-given" ]; then folder=$word; break; fi
  done
  while [ ! -f "$folder/.rx-given" ]; do
    [ -n "$folder" ] || return 1
    folder=${folder%/*}
  done
  grep -q '^# command ' "$folder/.rx-given" || return 1
  toolchain_of "$(sed -n 's/^# language //p' "$folder/.rx-given")"
}
