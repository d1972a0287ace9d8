# Each NAME_fuzzer.cpp is a libFuzzer program. The root adds this folder on RX_BUILD_FUZZ.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
  message(FATAL_ERROR "The fuzzers need libFuzzer: configure with CXX=clang++")
endif()

# The code under test is compiled again, to report its coverage and check its memory.
set(checks -fsanitize=address,undefined -fno-sanitize-recover=all)
get_target_property(sources rx_encore SOURCES)
set(v6 "${PROJECT_SOURCE_DIR}/v6")
set(tool "${PROJECT_SOURCE_DIR}/tool")
add_library(rx_fuzzed STATIC
  ${sources} "${tool}/reading/decoder.cpp" "${tool}/reading/encodings.cpp")
target_include_directories(rx_fuzzed PUBLIC ../src "${v6}/include" "${v6}/src" "${tool}")
target_compile_features(rx_fuzzed PUBLIC cxx_std_20)
target_compile_definitions(rx_fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(rx_fuzzed PUBLIC
  -Wall -Wextra -Wpedantic -O1 -gline-tables-only -fsanitize=fuzzer-no-link ${checks})

foreach(name parser decoder modes)
  add_executable(${name}_fuzzer ${name}_fuzzer.cpp)
  target_link_libraries(${name}_fuzzer PRIVATE rx_fuzzed)
  target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer ${checks})
endforeach()
