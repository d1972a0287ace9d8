# Each TOPIC_test.cpp is a program of its own, built by the target TOPIC_test (with the
# stage's name in front when several stages share a build) and labelled TOPIC in ctest.

# A test spends its time in the engine, so optimising its own code only slows the build.
if(NOT MSVC)
  add_compile_options(-O0)
endif()

include(googletest.cmake)

if(NOT PROJECT_IS_TOP_LEVEL)
  set(stage ${PROJECT_NAME}_)
  string(REPLACE rx_ "" prefix ${PROJECT_NAME}.)
endif()

function(add_topic name sources)
  set(target ${stage}${name}_test)
  add_executable(${target} ${sources})
  target_include_directories(${target} PRIVATE .)
  target_link_libraries(${target} PRIVATE ${PROJECT_NAME}_internals rx_googletest ${ARGN})
  if(RX_COMBINE_TESTS)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
  gtest_discover_tests(${target} TEST_PREFIX "${prefix}" DISCOVERY_MODE PRE_TEST
    DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name})
endfunction()

# Most of a topic's build time goes on reading GoogleTest, which combining does only once.
option(RX_COMBINE_TESTS "Build the topics as one program, which is much quicker" OFF)
file(GLOB topics CONFIGURE_DEPENDS *_test.cpp)
if(RX_COMBINE_TESTS)
  set(combined ${topics})
  list(FILTER combined EXCLUDE REGEX "/allocation_test.cpp$") # It replaces operator new.
  list(REMOVE_ITEM topics ${combined})
  add_topic(engine "${combined}")
else()
  # Apart, they can still share one precompiled copy of it.
  file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
  add_library(${stage}gtest_header OBJECT ${CMAKE_CURRENT_BINARY_DIR}/nothing.cpp)
  target_compile_features(${stage}gtest_header PRIVATE cxx_std_20)
  target_link_libraries(${stage}gtest_header PRIVATE rx_googletest)
  target_precompile_headers(${stage}gtest_header PRIVATE <gtest/gtest.h>)
endif()
foreach(source IN LISTS topics)
  string(REGEX REPLACE ".*/(.*)_test.cpp" "\\1" name "${source}")
  add_topic(${name} "${source}")
  if(NOT RX_COMBINE_TESTS)
    target_precompile_headers(${stage}${name}_test REUSE_FROM ${stage}gtest_header)
  endif()
endforeach()

if(TARGET ${PROJECT_NAME}_commands)
  file(GLOB sources CONFIGURE_DEPENDS tool/*_test.cpp)
  add_topic(tool "${sources}" ${PROJECT_NAME}_commands)
endif()

# The comparison with RE2 runs where RE2 is installed. REQUIRED makes its absence an error.
set(RX_RE2 AUTO CACHE STRING "Compare answers with RE2: AUTO, REQUIRED or OFF")
if(RX_RE2 AND EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/re2/re2_test.cpp")
  find_package(PkgConfig QUIET)
  if(PkgConfig_FOUND)
    pkg_check_modules(RE2 QUIET IMPORTED_TARGET re2)
  endif()
  if(TARGET PkgConfig::RE2)
    # Some releases of RE2 ask for -std=c++11, which would override our C++20.
    set_property(TARGET PkgConfig::RE2 PROPERTY INTERFACE_COMPILE_OPTIONS "")
    target_compile_features(PkgConfig::RE2 INTERFACE cxx_std_20)
    # It may have been built for another compiler, processor or standard library.
    set(CMAKE_REQUIRED_LIBRARIES PkgConfig::RE2 Threads::Threads)
    check_cxx_source_compiles([[#include <re2/re2.h>
      int main() { return RE2(std::string("a")).ok(); }]] RX_RE2_LINKS)
  endif()
  if(TARGET PkgConfig::RE2 AND RX_RE2_LINKS)
    add_topic(re2 re2/re2_test.cpp PkgConfig::RE2)
  elseif(RX_RE2 STREQUAL "REQUIRED")
    message(FATAL_ERROR "RX_RE2 is REQUIRED, but pkg-config has no re2 for this compiler")
  else()
    message(STATUS "RE2 is not installed for this compiler: the comparison is left out")
  endif()
endif()
