# All of v6's tests, on our library, and then our own topics.
add_subdirectory("${v6}/tests" v6)

# Ours are built as those are, with their add_topics(), their settings and their helpers.
set(theirs "${CMAKE_CURRENT_BINARY_DIR}/v6")
foreach(variable stage prefix)
  get_directory_property(${variable} DIRECTORY "${theirs}" DEFINITION ${variable})
endforeach()
get_directory_property(options DIRECTORY "${theirs}" COMPILE_OPTIONS)
set_directory_properties(PROPERTIES COMPILE_OPTIONS "${options}")
include("${v6}/tests/googletest.cmake")
include_directories("${v6}/tests")

file(GLOB topics CONFIGURE_DEPENDS "[!.#]*_test.cpp")
add_topics(encore "${topics}")

# We replace no header. So where v6's tests are being built anyway, we only link them again.
if(RX_COMBINE_TESTS AND "v6" IN_LIST RX_EARLIER_STAGES)
  foreach(program engine_test allocation_test)
    set_target_properties(rx_encore_${program} PROPERTIES
      SOURCES $<TARGET_OBJECTS:rx_v6_${program}> LINKER_LANGUAGE CXX)
  endforeach()
endif()

# With this, building this folder's targets builds all that its ctest runs.
get_directory_property(programs DIRECTORY "${theirs}" BUILDSYSTEM_TARGETS)
add_custom_target(${stage}inherited_tests)
add_dependencies(${stage}inherited_tests ${programs})
