# shellcheck shell=bash
# shellcheck disable=SC2034,SC2154 # the variables are shared with run and steps.sh
# The steps of .ci/run that try other versions of the tools, and other systems.

# Usage: has_micromamba STEP. Without it, the step says that it is skipped.
has_micromamba() {
  has_program micromamba || { echo "ci: $1 is skipped, as there is no micromamba"; false; }
}

# Usage: from_conda NAME PACKAGE... Installs into $out/conda/NAME, unless that is done.
from_conda() {
  local prefix=$out/conda/$1
  shift
  if [ "$(cat "$prefix/rx-packages" 2>/dev/null)" != "$*" ]; then
    rm -rf "$prefix"
    micromamba create --quiet --yes --prefix "$prefix" --override-channels -c conda-forge "$@"
    echo "$*" >"$prefix/rx-packages"
  fi
}

say_versions() {
  local program
  for program in "$@"; do
    echo "ci: trying ${program##*/} $(version_of "$program" --version)"
  done
}

book_tests() { (cd docs/tests/book && python3 -m unittest -v "$@"); }

# Usage: test_project SOURCE FOLDER CMAKE-FLAG...
test_project() {
  cmake -S "$1" -B "$2" -C .ci/quick.cmake "${@:3}"
  cmake --build "$2"
  with_fixed_addresses ctest --test-dir "$2" -j "$jobs" --output-on-failure --no-tests=error
}

# The newest of each tool, but the oldest Python. A warning is an error throughout.
packages[newest]="googletest doxygen-awesome-css chromium-headless-shell npm llvm"
packages[newest]+=" fonts-dejavu-core"
step_newest() {
  has_micromamba newest || return 0
  from_conda newest gxx cmake doxygen graphviz gtest re2 pkg-config python=3.9
  from_conda clang clangxx libcxx-devel compiler-rt
  local copy="$out/newest/my checkout" clang=$out/conda/clang/bin/clang++
  local -x PATH=$out/conda/newest/bin:$PATH:$out/conda/clang/bin
  say_versions g++ "$clang" cmake doxygen python3
  copy_tracked . "$copy"
  # The playground is Debian's Emscripten's here too, so what `site` compiled will serve.
  mkdir -p build/playground "$copy/build"
  ln -s "$PWD/build/playground" "$copy/build/playground"

  # Every stage and the book, as a reader builds them. This clang is on libc++, as
  # macOS's is, so no installed GoogleTest suits it.
  local -x RX_CMAKE_FLAGS="-C $PWD/.ci/quick.cmake -DCMAKE_CXX_FLAGS_RELEASE=-O0"
  "$copy/run" book --strict
  CXX="$clang -stdlib=libc++" "$copy/run" test encore
  cmake --build "$copy/build/all" --target rx_{v{1..6},encore}_tool
  RX_BOOK=$copy/build/book node --test docs/tests/browser/{book,reference}.test.mjs
  "$copy/run" start "$copy/my-rx" 2.1
  CXX=$clang "$copy/run" check "$copy/my-rx" 1.6

  # The README's three commands, less the tool, under a generator with several configurations.
  (
    cd "$copy" || exit
    export CMAKE_GENERATOR="Ninja Multi-Config" CMAKE_TOOLCHAIN_FILE=$copy/.ci/quick.cmake
    cmake -S v1 -B build/v1 -DRX_BUILD_TOOL=OFF
    cmake --build build/v1
    ctest --test-dir build/v1 --no-tests=error
  )
  # A stage that is far from the command, and is told where that is.
  copy_tracked v6 "$out/newest/v6 alone"
  cmake -S "$out/newest/v6 alone" -B "$out/newest/v6" -C .ci/quick.cmake \
    -DCMAKE_CXX_FLAGS_RELEASE=-O0 -DBUILD_TESTING=OFF -DRX_TOOL_DIR="$copy/tool"
  cmake --build "$out/newest/v6"
  "$out/newest/v6/rx" grep -q RX_TOOL_DIR tool/README.md
  # Some of g++'s warnings come from its optimiser, so this is a Release build.
  test_project encore "$out/newest/encore" -DRX_RE2=REQUIRED
  book_tests test_needs test_reader test_remembering test_site test_diffs test_carry
  CXX="$clang -stdlib=libc++" book_tests test_mac.Library
}

# The releases of Doxygen that differ from both Debian's and the newest, with the newest Python.
packages[versions]="libgtest-dev graphviz"
step_versions() {
  has_micromamba versions || return 0
  local version
  from_conda python python
  for version in 1.9.1 1.9.7 1.13; do
    from_conda "doxygen-$version" "doxygen=$version"
    local -x PATH=$out/conda/python/bin:$out/conda/doxygen-$version/bin:$PATH
    say_versions doxygen python3
    book_tests test_site.Site
  done
}

packages[workflow]="shellcheck"
step_workflow() {
  has_micromamba workflow || return 0
  from_conda actionlint actionlint
  "$out/conda/actionlint/bin/actionlint" .github/workflows/*.yml
}

packages[emscripten]="chromium-headless-shell fonts-dejavu-core graphviz npm"
step_emscripten() {
  has_micromamba emscripten || return 0
  from_conda emscripten emscripten
  # The package has its C library only with assertions. To build another takes a minute.
  local libc
  find "$out"/conda/emscripten/lib/emscripten-*/cache -name libc-debug.a |
    while read -r libc; do
      [ -e "${libc%-debug.a}.a" ] || cp "$libc" "${libc%-debug.a}.a"
    done
  (
    PATH=$out/conda/emscripten/bin:$PATH
    say_versions em++
    # The tests look for v1, and the page opens on v6.
    python3 docs/playground/build.py "$out/playground" --stages 1 6 7
  )
  RX_PLAYGROUND=$out/playground node --test --test-reporter=tap \
    --test-name-pattern='^(v1|v6|encore) ' docs/tests/browser/agreement.test.mjs |
    tee "$out/agreement.txt"
  grep -qx '# pass 3' "$out/agreement.txt"
}

# Usage: test_emulated EMULATOR SYSTEM COMPILER. Runs the tests of stages built for another
# system, and then each one's command as a process.
test_emulated() {
  local stage build=$out/$1/build earlier="${few_stages[*]/encore/}"
  # Unoptimised code has so many sections that it links more slowly than -O1 compiles.
  cmake -S . -B "$build" -C .ci/quick.cmake -DCMAKE_CROSSCOMPILING_EMULATOR="$1" \
    -DCMAKE_SYSTEM_NAME="$2" -DCMAKE_CXX_COMPILER="$3" -DCMAKE_EXE_LINKER_FLAGS=-static \
    -DCMAKE_CXX_FLAGS_RELEASE=-O1 -DRX_EARLIER_STAGES="${earlier// /;}"
  cmake --build "$build"
  # ctest would start the emulator for each test, which takes longer than most tests do.
  (cd "$build" && find . -name '*_test' -o -name '*_test.exe' | grep . |
    with_fixed_addresses xargs -t -n 1 -P "$jobs" "$1")
  for stage in "${few_stages[@]}"; do
    RX_EMULATOR=$1 RX_COMPILER=$3 RX_BUILD=$build/$stage \
      with_fixed_addresses python3 -m unittest discover -v -s tool/tests/emulated
  done
}

packages[windows]="g++-mingw-w64-x86-64-posix wine wine64 googletest graphviz"
step_windows() {
  local -x WINEPREFIX=$out/wine/prefix WINEDEBUG=-all,err+virtual LC_ALL=C.UTF-8
  mkdir -p "$WINEPREFIX"
  # Kept running, Wine's server does not have to start again for each test.
  wineserver --persistent
  # shellcheck disable=SC2064 # the variable is gone by the time of the exit
  trap "WINEPREFIX=${WINEPREFIX@Q} wineserver --kill" EXIT
  wineboot --init
  test_emulated wine Windows x86_64-w64-mingw32-g++-posix
}

packages[arm]="g++-aarch64-linux-gnu qemu-user googletest graphviz"
step_arm() {
  # These are the same on any processor, and take most of QEMU's time.
  local -x GTEST_FILTER='-Limits.*:Oracle.*:Allocation.*:Searcher.*BudgetsRunOut'
  test_emulated qemu-aarch64 Linux aarch64-linux-gnu-g++
}
