# The test of `./run bench --patterns`. The root adds this folder where RE2 can be linked.
include(../../../v6/tests/googletest.cmake)
find_package(PkgConfig REQUIRED)
pkg_check_modules(RE2 QUIET REQUIRED IMPORTED_TARGET re2)
# Some releases of RE2 ask for -std=c++11, which would override our C++20.
set_property(TARGET PkgConfig::RE2 PROPERTY INTERFACE_COMPILE_OPTIONS "")

add_executable(rx_corpus_test corpus_test.cpp ../corpus.cpp ../modes.cpp ../re2.cpp)
target_link_libraries(rx_corpus_test
  PRIVATE rx_encore_internals rx_googletest PkgConfig::RE2)
if(NOT MSVC)
  target_compile_options(rx_corpus_test PRIVATE -O0 -Wall -Wextra -Wpedantic)
endif()
gtest_discover_tests(rx_corpus_test TEST_PREFIX bench. DISCOVERY_MODE PRE_TEST
  DISCOVERY_TIMEOUT 60 PROPERTIES LABELS bench)
