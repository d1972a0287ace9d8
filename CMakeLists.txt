cmake_minimum_required(VERSION 3.21)
project(rx VERSION 6.0.0 LANGUAGES CXX
  DESCRIPTION "A regular expression engine that never takes exponential time")

# Added to another project, this is the finished library, rx::rx, and nothing else.
if(NOT PROJECT_IS_TOP_LEVEL)
  add_subdirectory(encore)
  return()
endif()

option(RX_BUILD_TOOL "Build the rx command" ON)
option(RX_BUILD_TESTS "Build the tests, unless BUILD_TESTING is off" ON)
option(RX_INSTALL "Install the library, and the command if it is built" ON)
option(RX_BUILD_BENCH "Build the benchmark in encore/bench" OFF)
option(RX_BUILD_FUZZ "Build the fuzzers in encore/fuzz, which need clang++" OFF)
set(RX_EARLIER_STAGES v1 v2 v3 v4 v5 v6 CACHE STRING "The stages to build besides the encore")
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
enable_testing()

# The first stage to be added gives its library the name rx::rx.
foreach(stage encore ${RX_EARLIER_STAGES})
  add_subdirectory(${stage})
  if(RX_BUILD_TESTS AND BUILD_TESTING)
    # One target, such as rx_v3_tests, builds all that a stage's ctest runs.
    get_directory_property(programs
      DIRECTORY "${PROJECT_BINARY_DIR}/${stage}/tests" BUILDSYSTEM_TARGETS)
    add_custom_target(rx_${stage}_tests)
    add_dependencies(rx_${stage}_tests ${programs})
  endif()
endforeach()

if(RX_BUILD_TOOL AND RX_BUILD_TESTS AND BUILD_TESTING)
  add_subdirectory(tool/tests tool)
endif()
if(RX_BUILD_TESTS AND BUILD_TESTING AND RX_RE2 AND RX_RE2_LINKS)
  add_subdirectory(encore/bench/tests bench_tests)
endif()
if(RX_BUILD_BENCH)
  add_subdirectory(encore/bench)
endif()
if(RX_BUILD_FUZZ)
  add_subdirectory(encore/fuzz)
endif()

if(RX_INSTALL)
  include(encore/package/package.cmake)
endif()
