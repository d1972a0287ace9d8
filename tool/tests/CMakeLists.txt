# The command's tests, compiled once and linked with each engine that is in the build. The
# root adds this folder, and so does the encore alone. The folders here are in Python.
include(../../v6/tests/googletest.cmake)

file(GLOB sources CONFIGURE_DEPENDS "[!.#]*.cpp")
add_library(rx_command_tests OBJECT ${sources})
target_include_directories(rx_command_tests PRIVATE ../../v6/tests)
target_link_libraries(rx_command_tests PUBLIC rx_command rx_googletest)
set_target_properties(rx_command_tests PROPERTIES
  UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 OPTIMIZE_DEPENDENCIES ON)
if(NOT MSVC)
  target_compile_options(rx_command_tests PRIVATE -O0)
endif()

add_custom_target(rx_tool_tests)
foreach(stage encore ${RX_EARLIER_STAGES})
  set(target rx_${stage}_command_test)
  add_executable(${target})
  target_link_libraries(${target} PRIVATE rx_command_tests rx_${stage}_fitting)
  gtest_discover_tests(${target} TEST_PREFIX tool.${stage}. DISCOVERY_MODE PRE_TEST
    DISCOVERY_TIMEOUT 60 PROPERTIES LABELS tool)
  add_dependencies(rx_tool_tests ${target})
endforeach()
