# shellcheck shell=dash
# Runs CMake for ./run and its scripts. Set `root` to the top of the repository first.
#
# These scripts keep to POSIX sh and `local`, so macOS's Bash 3.2 can run them.

# shellcheck source=docs/tools/need.sh
. "${root:?}/docs/tools/need.sh"

fail() { echo "run: $1" >&2; exit 2; }

# As `need`, with the compiler, CMake and the program that CMake builds with.
need_to_build() {
  case ${CMAKE_GENERATOR:-Makefiles} in
    Ninja*) need g++ cmake ninja-build "$@" ;;
    *Makefiles) need g++ cmake make "$@" ;;
    *) need g++ cmake "$@" ;;
  esac
}

processors() { echo "${RX_JOBS:-$(getconf _NPROCESSORS_ONLN)}"; }

# What CMake writes into a build folder once and for all. If the checkout has been copied
# or moved since, or another compiler is asked for, it would go on using the old one. It
# keeps the list of stages too, so that counts as well.
surroundings() {
  printf '%s\n' "$root" "${CXX:-}" "${CXXFLAGS:-}" "${LDFLAGS:-}"
  grep '^set(RX_EARLIER_STAGES' "$root/CMakeLists.txt" || true
  compiler_version
  version_of cmake --version
}

is_configured() {
  [ -f "$1/CMakeCache.txt" ] && [ "$(cat "$1/rx-made-for" 2>/dev/null)" = "$(surroundings)" ]
}

# Usage: configure FOLDER [FLAG...]. A folder made for other surroundings is emptied.
configure() {
  local folder="$1"
  shift
  { mkdir -p "$folder" 2>/dev/null && [ -w "$folder" ]; } ||
    fail "cannot write in $folder; this command needs a copy of the repository that you own"
  is_configured "$folder" || rm -rf "$folder"
  rm -f "$folder/rx-made-for"
  # shellcheck disable=SC2086 # the flags are separate words
  cmake -S "$root" -B "$folder" ${RX_CMAKE_FLAGS:-} "$@" </dev/null || return
  surroundings >"$folder/rx-made-for"
}

# Usage: build FOLDER [FLAG...]. Only a multi-config generator heeds --config.
build() {
  local folder="$1"
  shift
  cmake --build "$folder" --config Release -j "$(processors)" "$@" </dev/null
}

# The path of a program, which a multi-config generator puts one folder further down.
built_program() {
  if [ -d "${1%/*}/Release" ]; then echo "${1%/*}/Release/${1##*/}"; else echo "$1"; fi
}

# Usage: filtered FLAGS PATTERN COMMAND... Shows on standard error those lines of the
# command's output that grep selects, and returns the command's status.
filtered() {
  local flags="$1" pattern="$2" status
  shift 2
  # A pipe loses the status of its first command, so that goes round it, on descriptor 3.
  status=$({ { "$@" 3>&- || echo $? >&3; } |
    { grep --line-buffered "$flags" "$pattern" >&2 || true; }; } 3>&1)
  return "${status:-0}"
}
