cmake_minimum_required(VERSION 3.21)
project(rx_encore VERSION 7.0.0 LANGUAGES CXX)
set(release 6.0.0) # What is installed has the root's version, even without the root.

option(RX_BUILD_TOOL "Build the rx command" ${PROJECT_IS_TOP_LEVEL})
option(RX_BUILD_TESTS "Build the tests, unless BUILD_TESTING is off" ${PROJECT_IS_TOP_LEVEL})
# Another project's installed programs cannot run without a shared library.
if(PROJECT_IS_TOP_LEVEL OR BUILD_SHARED_LIBS)
  set(installs_unasked ON)
endif()
option(RX_INSTALL "Install the library, and the command if it is built" ${installs_unasked})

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

add_library(rx_encore ${sources})
target_include_directories(rx_encore PRIVATE src "${v6}/src" "${v6}/include")
target_include_directories(rx_encore SYSTEM INTERFACE "$<BUILD_INTERFACE:${v6}/include>")
target_compile_features(rx_encore PUBLIC cxx_std_20)
# The engine throws and catches inside itself, even for a program without exceptions.
target_compile_options(rx_encore PRIVATE $<IF:$<BOOL:${MSVC}>,/EHsc,-fexceptions>)
set_target_properties(rx_encore PROPERTIES OUTPUT_NAME rx POSITION_INDEPENDENT_CODE ON)
if(NOT TARGET rx::rx)
  add_library(rx::rx ALIAS rx_encore)
endif()

# v6's tool and tests link this target, which they know by the project's name.
add_library(rx_encore_internals INTERFACE)
target_include_directories(rx_encore_internals INTERFACE src "${v6}/src" "${v6}/include")
target_compile_features(rx_encore_internals INTERFACE cxx_std_20)

get_target_property(kind rx_encore TYPE)
if(kind STREQUAL SHARED_LIBRARY)
  # The header marks nothing for export, so all is exported. Its classes show their
  # members, so only a patch release is sure to fit a program that is already built.
  string(REGEX MATCH "^[0-9]+\\.[0-9]+" minor_release ${release})
  set_target_properties(rx_encore PROPERTIES VERSION ${release} SOVERSION ${minor_release}
    CXX_VISIBILITY_PRESET default WINDOWS_EXPORT_ALL_SYMBOLS ON)
  # The tool and the tests use the engine's data, which a DLL does not share. So they link
  # its objects, and have no library to find when they run.
  target_link_libraries(rx_encore_internals INTERFACE $<TARGET_OBJECTS:rx_encore>)
  add_dependencies(rx_encore_internals rx_encore)
else()
  target_link_libraries(rx_encore_internals INTERFACE rx_encore)
endif()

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

if(RX_INSTALL)
  include(package/library.cmake)
endif()
