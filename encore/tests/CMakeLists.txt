# All of v6's tests, on our library, and then our own topics.
add_subdirectory("${v6}/tests" v6)

# Ours are built as those are, with their add_topic(), their settings and their helpers.
set(theirs "${CMAKE_CURRENT_BINARY_DIR}/v6")
foreach(variable stage prefix)
  get_directory_property(${variable} DIRECTORY "${theirs}" DEFINITION ${variable})
endforeach()
get_directory_property(options DIRECTORY "${theirs}" COMPILE_OPTIONS)
set_directory_properties(PROPERTIES COMPILE_OPTIONS "${options}")
include("${v6}/tests/googletest.cmake")
include_directories("${v6}/tests")

file(GLOB topics CONFIGURE_DEPENDS *_test.cpp)
if(RX_COMBINE_TESTS)
  add_topic(fast_paths "${topics}")
else()
  foreach(source IN LISTS topics)
    string(REGEX REPLACE ".*/(.*)_test.cpp" "\\1" name "${source}")
    add_topic(${name} "${source}")
    target_precompile_headers(${stage}${name}_test REUSE_FROM ${stage}gtest_header)
  endforeach()
endif()

if(TARGET rx_encore_commands)
  add_topic(whole_dfa tool/whole_dfa_test.cpp rx_encore_commands)
endif()

# With this, building this folder's targets builds all that its ctest runs.
get_directory_property(programs DIRECTORY "${theirs}" BUILDSYSTEM_TARGETS)
add_custom_target(${stage}inherited_tests)
add_dependencies(${stage}inherited_tests ${programs})
