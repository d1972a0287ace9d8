# shellcheck shell=dash
# Whether the tools that are installed are new enough. need.sh sources this file.

# Runs the C++ compiler. As for CMake, CXX is a path, or else a command of several words.
compiler() {
  if command -v "${CXX:-c++}" >/dev/null 2>&1; then
    "${CXX:-c++}" "$@"
  else
    eval "${CXX:-c++}" '"$@"'
  fi
}

# Prints the compiler's kind and version, as in "g++ 12.2.0". Its macros say so in one
# form, whatever the program is called and however its maker words --version.
compiler_version() {
  local answer
  answer=$(printf '%s\n' '#ifdef __clang__' \
    'clang __clang_major__ __clang_minor__ __clang_patchlevel__' '#else' \
    'g++ __GNUC__ __GNUC_MINOR__ __GNUC_PATCHLEVEL__' '#endif' |
    compiler -E -P -x c++ -) || return
  # shellcheck disable=SC2086 # split into its four words
  set -- $answer
  [ $# = 4 ] && echo "$1 $2.$3.$4"
}

# The first word like 3.25.1 in what a command prints.
version_of() (
  set -f
  for word in $("$@" 2>&1 </dev/null); do
    case $word in [0-9]*.[0-9]*) echo "${word%%[!0-9.]*}"; return ;; esac
  done
)

# Whether the first version comes before the second, as 3.9 does before 3.21.
is_older() (
  one=$1.0.0. other=$2.0.0.
  for _ in major minor patch; do
    [ "${one%%.*}" -ge "${other%%.*}" ] || return 0
    [ "${one%%.*}" -le "${other%%.*}" ] || return 1
    one=${one#*.} other=${other#*.}
  done
  return 1
)

# Usage: at_least NAME FOUND NEEDED WHERE. A version that cannot be read is let through.
at_least() {
  case $2 in '' | *[!0-9.]* | *.) return 0 ;; esac
  is_older "$2" "$3" || return 0
  echo "run: $1 is too old: found $2 ($4), and $3 or later is needed" >&2
  return 2
}

# Usage: program_at_least NAME PROGRAM NEEDED
program_at_least() {
  at_least "$1" "$(version_of "$2" --version)" "$3" "$(command -v "$2")"
}

compiler_is_new_enough() {
  local found needed=10
  if ! found=$(compiler_version); then
    echo "run: the C++ compiler '${CXX:-c++}' does not work; CXX can name another" >&2
    return 2
  fi
  if [ "${found% *}" = clang ]; then needed=13; fi
  at_least "${found% *}" "${found#* }" $needed "${CXX:-c++}; CXX can name another"
}

# Takes Debian's name for a package that is installed.
is_new_enough() {
  case $1 in
    g++) compiler_is_new_enough ;;
    cmake) program_at_least CMake cmake 3.21 ;;
    python3) program_at_least Python python3 3.9 ;;
    doxygen) program_at_least Doxygen doxygen 1.9.1 ;;
    emscripten) program_at_least Emscripten em++ 3.1 ;;
    # An older one prints no page numbers.
    chromium) program_at_least Chromium "$(find_chromium)" 131 ;;
    npm) program_at_least npm npm 7 ;;
  esac
}
