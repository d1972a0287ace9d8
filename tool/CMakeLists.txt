# The rx command without an engine, as the library rx_command. The first stage of a build
# adds this folder, and each stage links the library with its own tool/.
if(NOT PROJECT_NAME OR CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_SOURCE_DIR)
  message(FATAL_ERROR "The command needs an engine. Build a stage, as in: cmake -S v6 -B b")
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
  "[!.#]*.cpp")
list(FILTER sources EXCLUDE REGEX "^(main\\.cpp$|tests/)")
add_library(rx_command STATIC ${sources})
target_include_directories(rx_command PUBLIC .)
target_compile_features(rx_command PUBLIC cxx_std_20)
include(draw/page/embed.cmake)

# Most of a small file's time goes on the standard headers, so these are compiled as one.
set_target_properties(rx_command PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
# The drawings are half of the code, and wait for Graphviz more than for themselves.
if(NOT MSVC)
  set_source_files_properties(draw/draw.cpp PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
endif()
