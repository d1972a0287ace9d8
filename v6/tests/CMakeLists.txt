# Each TOPIC_test.cpp can be a program of its own, built by the target TOPIC_test (with the
# stage's name in front when several stages share a build). But most of its build time goes
# on GoogleTest, so ctest runs one program that has them all, unless you are typing along.
set(is_whole ON)
if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/not_due.cmake")
  set(is_whole OFF)
  include(not_due.cmake) # Sets topics_not_due and tests_not_due, for the page you are on.
endif()
option(RX_COMBINE_TESTS "Build the topics as one program, which is much quicker" ${is_whole})

# A test spends its time in the engine, so optimising its own code only slows the build.
if(NOT MSVC)
  add_compile_options(-O0)
endif()

include(googletest.cmake)

if(NOT PROJECT_IS_TOP_LEVEL)
  set(stage ${PROJECT_NAME}_)
  string(REPLACE rx_ "" prefix ${PROJECT_NAME}.)
endif()
file(GLOB topics CONFIGURE_DEPENDS "[!.#]*_test.cpp")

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
    list(APPEND topics "${CMAKE_CURRENT_SOURCE_DIR}/re2/re2_test.cpp")
  elseif(RX_RE2 STREQUAL "REQUIRED")
    message(FATAL_ERROR "RX_RE2 is REQUIRED, but pkg-config has no re2 for this compiler")
  else()
    message(STATUS "RE2 is not installed for this compiler: the comparison is left out")
  endif()
endif()

# Makes the program NAME_test. Given ON_REQUEST, it is built only by name, and run by hand.
function(add_topic name sources)
  set(target ${stage}${name}_test)
  add_executable(${target} ${sources})
  target_include_directories(${target} PRIVATE .)
  target_link_libraries(${target} PRIVATE ${PROJECT_NAME}_internals rx_googletest)
  if(sources MATCHES "/re2_test\\.cpp")
    target_link_libraries(${target} PRIVATE PkgConfig::RE2)
  elseif(TARGET ${stage}gtest_header)
    target_precompile_headers(${target} REUSE_FROM ${stage}gtest_header)
  endif()
  if(ARGN STREQUAL ON_REQUEST)
    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
  else()
    gtest_discover_tests(${target} TEST_PREFIX "${prefix}" DISCOVERY_MODE PRE_TEST
      DISCOVERY_TIMEOUT 60 PROPERTIES LABELS ${name})
  endif()
endfunction()

# Makes the programs for some topics. If they are combined, that program is NAME_test.
function(add_topics name topics)
  set(combined "")
  foreach(source IN LISTS topics)
    string(REGEX REPLACE ".*/(.*)_test.cpp" "\\1" topic "${source}")
    if(topic IN_LIST topics_not_due)
      add_topic(${topic} "${source}" ON_REQUEST)
      continue()
    endif()
    # The allocation topic replaces operator new, so it stays apart.
    if(NOT RX_COMBINE_TESTS OR topic STREQUAL allocation)
      add_topic(${topic} "${source}")
      continue()
    endif()
    list(APPEND combined "${source}")
    if(PROJECT_IS_TOP_LEVEL)
      add_topic(${topic} "${source}" ON_REQUEST)
    endif()
  endforeach()
  if(combined)
    add_topic(${name} "${combined}")
    set_target_properties(${stage}${name}_test PROPERTIES
      UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  endif()
endfunction()

if(NOT RX_COMBINE_TESTS)
  # Apart, the topics can still share one precompiled copy of GoogleTest.
  file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
  add_library(${stage}gtest_header OBJECT ${CMAKE_CURRENT_BINARY_DIR}/nothing.cpp)
  target_compile_features(${stage}gtest_header PRIVATE cxx_std_20)
  target_link_libraries(${stage}gtest_header PRIVATE rx_googletest)
  target_precompile_headers(${stage}gtest_header PRIVATE <gtest/gtest.h>)
endif()
add_topics(engine "${topics}")

if(tests_not_due)
  file(CONFIGURE OUTPUT disabled.cmake @ONLY
    CONTENT "set_tests_properties(@tests_not_due@ PROPERTIES DISABLED ON)")
  set_property(DIRECTORY APPEND PROPERTY
    TEST_INCLUDE_FILES "${CMAKE_CURRENT_BINARY_DIR}/disabled.cmake")
endif()
