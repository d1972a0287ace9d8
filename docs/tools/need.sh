# shellcheck shell=dash
# Gets the packages that a command needs. Set `root` to the top of the repository, source
# this file, and call `need` with Debian's names. All that it says goes to standard error.

# shellcheck source=docs/tools/versions.sh
. "${root:?}/docs/tools/versions.sh"

has_program() { command -v "$1" >/dev/null 2>&1; }

# Usage: has_header HEADER NAME, where NAME is the library's in pkg-config.
has_header() {
  # shellcheck disable=SC2046 # the flags are separate words
  printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" |
    compiler -E -x c++ $(pkg-config --cflags "$2") -
}

# A library that apt has installed is not lacking, even if this compiler looks elsewhere.
apt_has() {
  has_program apt-get && dpkg-query -W -f '${Status}' "$1" | grep 'ok installed'
}

# Prints the path of Chromium, or of Chrome, which prints a PDF as well.
find_chromium() {
  if [ -n "${CHROMIUM:-}" ]; then command -v "$CHROMIUM"; return; fi
  command -v chromium || command -v chromium-browser || command -v google-chrome ||
    command -v "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

has_package() {
  case $1 in
    g++) case ${CXX:-c++} in c++ | g++) has_program "${CXX:-c++}" ;; esac ;;
    graphviz) has_program dot ;;
    emscripten) has_program em++ ;;
    ninja-build) has_program ninja ;;
    clang) has_program clang++ ;;
    chromium) find_chromium ;;
    poppler-utils) has_program pdfinfo ;;
    nodejs) has_program node ;;
    golang-go) has_program go ;;
    rust-clippy) cargo clippy --version ;;
    cmake | make | python3 | git | doxygen | npm | pkg-config) has_program "$1" ;;
    libgtest-dev) apt_has "$1" || has_header gtest/gtest.h gtest ;;
    libre2-dev) apt_has "$1" || has_header re2/re2.h re2 ;;
    libpcre2-dev) apt_has "$1" || has_header pcre2.h libpcre2-8 ;;
    libbenchmark-dev) apt_has "$1" || has_header benchmark/benchmark.h benchmark ;;
    libclang-rt-dev)
      apt_has "$1" || echo 'extern "C" int LLVMFuzzerTestOneInput() { return 0; }' |
        compiler -x c++ -fsanitize=fuzzer,address - -o /dev/null ;;
    doxygen-awesome-css) [ -n "${RX_AWESOME_CSS:-}" ] || apt_has "$1" ;;
    *) has_program "$1" || apt_has "$1" ;;
  esac >/dev/null 2>&1
}

# Usage: names_in MANAGER PACKAGE. It prints nothing for a package that MANAGER lacks.
# Homebrew's libraries are off the compiler's path, so pkgconf has to say where they are.
names_in() {
  local names="$2" debian brew dnf pacman
  while read -r debian brew dnf pacman; do
    [ "$debian" = "$2" ] || continue
    case $1 in brew) names=$brew ;; dnf) names=$dnf ;; pacman) names=$pacman ;; esac
  done <<'END'
g++                  gcc                       gcc-c++                 gcc
python3              python                    python3                 python
ninja-build          ninja                     ninja-build             ninja
pkg-config           pkgconf                   pkgconf-pkg-config      pkgconf
npm                  node                      npm                     npm
nodejs               node                      nodejs                  nodejs
cargo                rust                      cargo                   rust
golang-go            go                        golang                  go
emscripten           emscripten                -                       emscripten
clang                llvm                      clang                   clang
libclang-rt-dev      llvm                      compiler-rt             compiler-rt
libgtest-dev         googletest,pkgconf        gtest-devel             gtest
libre2-dev           re2,pkgconf               re2-devel               re2
libpcre2-dev         pcre2,pkgconf             pcre2-devel             pcre2
libbenchmark-dev     google-benchmark,pkgconf  google-benchmark-devel  benchmark
chromium             google-chrome             chromium                chromium
poppler-utils        poppler                   poppler-utils           poppler
fonts-sil-charis     -                         -                       -
fonts-dejavu-core    -                         -                       -
fonts-droid-fallback -                         -                       -
doxygen-awesome-css  -                         -                       -
dpkg-dev             -                         -                       -
END
  case $names in -) ;; *,*) echo "${names%,*} ${names#*,}" ;; *) echo "$names" ;; esac
}

package_manager() {
  local manager
  for manager in apt-get dnf pacman brew; do
    if has_program $manager; then echo $manager; return; fi
  done
}

is_root() { [ "$(id -u)" = 0 ]; }

# Prints the one command that installs these packages, or nothing if it would be empty.
install_command() {
  local manager package name names='' sudo=''
  manager=$(package_manager)
  for package in "$@"; do
    for name in $(names_in "$manager" "$package"); do
      case "$names " in *" $name "*) ;; *) names="$names $name" ;; esac
    done
  done
  [ -n "$names" ] || return 0
  is_root || sudo="sudo "
  case $manager in
    brew) echo "brew install$names" ;;
    pacman) echo "${sudo}pacman -S --needed$names" ;;
    apt-get | dnf) echo "$sudo$manager install$names" ;;
    *) echo "your system's packages for what Debian calls:$names" ;;
  esac
}

install_with_apt() {
  local sudo=
  is_root || sudo=sudo
  echo "run: installing with apt: $*"
  # An unreachable third-party source fails the update, but need not fail the install.
  $sudo apt-get update || true
  $sudo env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y --no-install-recommends "$@" && return
  echo "run: apt could not install $*"
  return 2
} >&2 </dev/null

# Usage: ask_for "REQUIRED..." "OPTIONAL...". Fails if any is required.
# shellcheck disable=SC2086 # each list is separate words
ask_for() {
  local command package
  command=$(install_command $1 $2)
  if [ -n "$command" ] && [ -n "$1" ]; then
    printf 'run: please install what is missing, and try again:\n  %s\n' "$command"
  elif [ -n "$command" ]; then
    printf 'run: going on without some extras. To have them:\n  %s\n' "$command"
  fi
  for package in $1; do
    [ -n "$(install_command $package)" ] ||
      echo "run: $package is needed, and is not a package here: install it from its makers"
  done
  [ -z "$1" ] || return 2
} >&2

# Usage: need PACKAGE... [--and-if-possible PACKAGE...]
# Fails first of all if one is too old. Then it installs those that are lacking with apt,
# or prints the command that would.
# shellcheck disable=SC2086 # each list is separate words
need() {
  local package required='' optional='' is_optional='' status=0
  for package in "$@"; do
    if [ "$package" = --and-if-possible ]; then
      is_optional=yes
    elif has_package "$package"; then
      is_new_enough "$package" || status=2
    elif [ -n "$is_optional" ]; then
      optional="$optional $package"
    else
      required="$required $package"
    fi
  done
  [ $status = 0 ] || return $status
  [ -n "$required$optional" ] || return 0
  if ! has_program apt-get || ! { is_root || has_program sudo; }; then
    ask_for "$required" "$optional"
    return
  fi
  [ -z "$required" ] || install_with_apt $required || return
  for package in $required; do is_new_enough $package || return; done
  [ -z "$optional" ] || install_with_apt $optional || echo "run: going on without" >&2
}

# Sets CXX to a clang that can have libFuzzer, unless it names a clang already. Apple's has
# none, and Homebrew keeps its own off the path.
choose_clang() {
  case ${CXX:-} in *clang*) return ;; esac
  CXX=$(brew --prefix llvm 2>/dev/null || true)/bin/clang++
  if ! has_program brew || [ ! -x "$CXX" ]; then
    CXX=clang++
    need clang || return
  fi
  export CXX
}
