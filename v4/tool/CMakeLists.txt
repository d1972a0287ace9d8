# Everything but main() is a library, so that the tests can call the commands.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(${PROJECT_NAME}_commands STATIC ${sources})
target_include_directories(${PROJECT_NAME}_commands PUBLIC .)
target_link_libraries(${PROJECT_NAME}_commands PUBLIC ${PROJECT_NAME}_internals)
set_source_files_properties(stage.cpp PROPERTIES
  COMPILE_DEFINITIONS RX_STAGE=${PROJECT_VERSION_MAJOR})
include(draw/page/embed.cmake OPTIONAL)

add_executable(${PROJECT_NAME}_tool main.cpp)
target_link_libraries(${PROJECT_NAME}_tool PRIVATE ${PROJECT_NAME}_commands)
# The empty expression stops Visual Studio and Xcode from adding a Debug/ or Release/.
set_target_properties(${PROJECT_NAME}_tool PROPERTIES
  OUTPUT_NAME rx RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}$<0:>")
