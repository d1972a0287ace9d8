# shellcheck shell=bash
# shellcheck disable=SC2034 # .ci/run reads the packages
# The steps of .ci/run: for each, its Debian packages and a function, run at the top of
# the repository with `set -e`.

declare -A packages
out=$PWD/build/ci
jobs=${RX_JOBS:-$(getconf _NPROCESSORS_ONLN)}
# The dearest steps take only the encore, which has v6's code and tests.
# RX_STAGES="v3 v6" sets both lists.
read -ra stages <<<"${RX_STAGES:-v1 v2 v3 v4 v5 v6 encore}"
read -ra few_stages <<<"${RX_STAGES:-encore}"
unset PYTHONDONTWRITEBYTECODE # The book's tools are started a thousand times.
export RX_CACHE_MB=0 # The steps share what they compile.
export CMAKE_GENERATOR=Ninja CMAKE_BUILD_PARALLEL_LEVEL=$jobs
export RX_CMAKE_FLAGS="-C .ci/quick.cmake -DCMAKE_CXX_FLAGS_RELEASE=-O1 -DRX_RE2=REQUIRED"

# Runs a command on every file of the repository that fits a pattern.
on_files() {
  local pattern=$1
  shift
  git ls-files -z | grep -zE "$pattern" | xargs -0 "$@"
}

# Usage: copy_tracked FOLDER COPY. The copy holds only the files that git tracks.
copy_tracked() {
  rm -rf "$2"
  mkdir -p "$2"
  (cd "$1" && git ls-files -z | xargs -0 cp --parents -t "$2")
}

# The sanitizers of clang 14 can crash at start where the kernel randomises addresses
# with more than 28 bits. Wine needs certain addresses, where a random heap may land.
with_fixed_addresses() {
  if setarch -R true 2>/dev/null; then setarch -R "$@"; else "$@"; fi
}

packages[lint]="clang-format flake8 mypy shellcheck npm unicode-data cargo rust-clippy golang-go"
step_lint() {
  local status=0
  on_files '\.(cpp|hpp)$' clang-format --dry-run --Werror || status=1
  on_files '\.py$' flake8 || status=1
  mypy || status=1
  on_files '(^|/)run$|\.sh$' shellcheck --external-sources || status=1
  python3 docs/tools/unicode_tables.py --check || status=1
  npm --prefix docs run lint || status=1
  (cd docs/tools/starter/go && go vet && ! gofmt -l . | grep .) || status=1
  copy_tracked docs/tools/starter/rust "$out/rust"
  (cd "$out/rust" && cargo clippy --quiet -- -D warnings) || status=1
  return $status
}

packages[tidy]="clang-tidy libgtest-dev libre2-dev libpcre2-dev libbenchmark-dev g++-aarch64-linux-gnu"
step_tidy() {
  python3 .ci/tidy.py --jobs "$jobs" "$out/tidy" "${stages[@]}"
}

packages[test]="libgtest-dev graphviz pkg-config libre2-dev"
step_test() {
  local stage
  ./run test | tee "$out/ctest.txt"
  for stage in v{1..6} encore; do
    grep -q " $stage\.Re2\..* Passed " "$out/ctest.txt" ||
      { echo "ci: $stage was not compared with RE2"; return 1; }
  done
}

# The tests that run whole programs: the command, the limits and the packages.
packages[programs]="graphviz pkg-config dpkg-dev file clang libc++-dev libc++abi-dev"
step_programs() {
  local folder
  for folder in tool/tests/process encore/tests/limits encore/package/tests; do
    python3 -m unittest discover -v -s $folder
  done
}

# The book's tools compile in half the time with clang. So it takes the steps that build
# an engine for each page, and they share its objects.
with_clang() { CXX=clang++ "$@"; }

# What was written against the release, or stored with it, still works.
packages[promises]="libgtest-dev graphviz clang"
step_promises() {
  python3 -m unittest discover -v -s docs/tests/promises -p test_programs.py
  with_clang python3 -m unittest discover -v -s docs/tests/promises -p test_folders.py
}

# Listings, transcripts, pictures, checkpoints and exercises, then the tools' own tests.
packages[pages]="libgtest-dev libpcre2-dev graphviz doxygen doxygen-awesome-css zsh"
packages[pages]+=" clang clangd libclang-rt-dev llvm procps nodejs cargo golang-go cmark-gfm"
step_pages() {
  with_clang ./run pages check
  with_clang with_fixed_addresses python3 -m unittest discover -v -s docs/tests/book
  # Each compiler has its own sanitizers, which find the line.
  python3 -m unittest discover -v -s docs/tests/book -k crash -k endless
}

packages[site]="graphviz doxygen doxygen-awesome-css emscripten npm chromium poppler-utils"
packages[site]+=" fonts-sil-charis fonts-dejavu-core fonts-droid-fallback"
# It runs the command with which the workflow builds what it publishes.
step_site() {
  local command
  command=$(grep -o '\./run book .*' .github/workflows/pages.yml)
  $command
}

packages[browser]="chromium-headless-shell firefox-esr fonts-dejavu-core graphviz npm"
packages[browser]+=" poppler-utils zsh"
step_browser() {
  npm --prefix docs test
  npm --prefix docs run test:firefox
}

packages[conformance]=""
step_conformance() {
  local check=../shared/conformance/check
  if [ ! -x $check ]; then
    echo "ci: conformance is skipped, since there is no $check"
    return
  fi
  # The checker configures a project of its own, which only the environment can reach.
  local -x CMAKE_TOOLCHAIN_FILE=$PWD/.ci/quick.cmake TMPDIR=$out/conformance
  mkdir -p "$TMPDIR"
  printf '%s\n' "${stages[@]}" | xargs -t -n 1 -P "$jobs" $check
  # The checks of one stage share a build folder, so they must take turns.
  $check v6 --mode reduced
  $check v6 --mode unreduced
  $check encore --mode warm
}

# One build answers three questions about a stage: whether it stands alone in another
# folder, whether it builds with clang++ on libc++, and what ASan and UBSan find in it.
# The encore takes the command along, and so the command's tests.
packages[sanitizers]="clang libc++-dev libc++abi-dev libclang-rt-dev googletest graphviz"
step_sanitizers() {
  local stage copy
  local -x CXX=clang++
  local -x CXXFLAGS="-stdlib=libc++ -fsanitize=address,undefined -fno-sanitize-recover=all"
  # Debian's libc++ and libc++abi disagree on how an exception's message is allocated.
  local -x ASAN_OPTIONS=alloc_dealloc_mismatch=0 UBSAN_OPTIONS=print_stacktrace=1
  for stage in "${few_stages[@]}"; do
    copy="$out/alone/$stage/my engine"
    copy_tracked "$stage" "$copy"
    if [ "$stage" = encore ]; then
      copy_tracked v6 "$copy/../v6"
      copy_tracked tool "$copy/../tool"
    fi
    cmake -S "$copy" -B "$copy/b" -C .ci/quick.cmake -DCMAKE_CXX_FLAGS_RELEASE= \
      -DCMAKE_PROJECT_INCLUDE="$PWD/.ci/fast_engine.cmake"
    cmake --build "$copy/b"
    with_fixed_addresses ctest --test-dir "$copy/b" -j "$jobs" --output-on-failure \
      --no-tests=error
    [ "$(with_fixed_addresses "$copy/b/rx" match b abc)" = '1..2 "b"' ]
  done
}

# With a seed and a count, each fuzzer tries the same inputs every time.
packages[fuzz]="clang libclang-rt-dev"
step_fuzz() {
  local -x RX_FUZZ_CORPUS=$out/corpus
  rm -rf "$RX_FUZZ_CORPUS"
  with_fixed_addresses ./run fuzz parser decoder -seed=1 -runs=20000
  with_fixed_addresses ./run fuzz modes -seed=1 -runs=2000
}

packages[threads]="clang libclang-rt-dev"
step_threads() {
  printf '#include "%s"\n' "$PWD"/{v6,encore}/src/{.,*}/*.cpp |
    grep -v /v6/src/./fast_paths.cpp >"$out/engine.cpp"
  clang++ -std=c++20 -O1 -gline-tables-only -fsanitize=thread -Iv6/include -Iv6/src \
    -Iencore/src -include "$out/engine.cpp" encore/tests/sanitized/shared_regex.cpp \
    -o "$out/shared_regex"
  with_fixed_addresses "$out/shared_regex"
}
