cmake_minimum_required(VERSION 3.21)
# A package has the root's version, not this one.
project(rx_encore VERSION 7.0.0 LANGUAGES CXX)

option(RX_BUILD_TOOL "Build the rx command" ${PROJECT_IS_TOP_LEVEL})
option(RX_BUILD_TESTS "Build the tests, unless BUILD_TESTING is off" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
if(MSVC)
  # Warning 5030 is for the attributes that tell g++ and clang what to inline.
  add_compile_options(/W4 /utf-8 /wd5030)
else()
  add_compile_options(-Wall -Wextra -Wpedantic)
endif()

get_filename_component(v6 ../v6 ABSOLUTE)
if(NOT EXISTS "${v6}/src/regex.cpp")
  message(FATAL_ERROR "The encore takes most of its files from v6, which is not at ${v6}")
endif()

# The sources are ours, and those of v6 that we have no file of the same name for.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS "src/[!.#]*.cpp")
file(GLOB_RECURSE inherited CONFIGURE_DEPENDS RELATIVE "${v6}" "${v6}/src/[!.#]*.cpp")
foreach(source IN LISTS inherited)
  if(NOT EXISTS "${PROJECT_SOURCE_DIR}/${source}")
    list(APPEND sources "${v6}/${source}")
  endif()
endforeach()

add_library(rx_encore STATIC ${sources})
target_include_directories(rx_encore
  PRIVATE src "${v6}/src" PUBLIC "$<BUILD_INTERFACE:${v6}/include>")
target_compile_features(rx_encore PUBLIC cxx_std_20)
# The engine throws and catches inside itself, even for a program without exceptions.
target_compile_options(rx_encore PRIVATE $<IF:$<BOOL:${MSVC}>,/EHsc,-fexceptions>)
set_target_properties(rx_encore PROPERTIES OUTPUT_NAME rx POSITION_INDEPENDENT_CODE ON)
if(NOT TARGET rx::rx)
  add_library(rx::rx ALIAS rx_encore)
endif()

# v6's tool and tests link this target, which they know by the project's name.
add_library(rx_encore_internals INTERFACE)
target_include_directories(rx_encore_internals INTERFACE src "${v6}/src")
target_link_libraries(rx_encore_internals INTERFACE rx_encore)

if(RX_BUILD_TOOL)
  add_subdirectory("${v6}/tool" tool)
  # Our stage.cpp, which can also draw a DFA, takes the place of v6's.
  if(TARGET rx_encore_fitting)
    get_target_property(fitting rx_encore_fitting SOURCES)
    list(TRANSFORM fitting REPLACE "^stage\\.cpp$" "${PROJECT_SOURCE_DIR}/tool/stage.cpp")
    set_target_properties(rx_encore_fitting PROPERTIES SOURCES "${fitting}")
    target_include_directories(rx_encore_fitting PRIVATE "${v6}/tool")
  endif()
endif()

if(RX_BUILD_TESTS)
  option(BUILD_TESTING "Build the tests" ON)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
    if(PROJECT_IS_TOP_LEVEL AND RX_BUILD_TOOL AND EXISTS "${v6}/../tool/tests/running.hpp")
      add_subdirectory("${v6}/../tool/tests" tool_tests)
    endif()
  endif()
endif()
