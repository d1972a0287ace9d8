cmake_minimum_required(VERSION 3.21)
project(rx_v6 VERSION 6.0.0 LANGUAGES CXX)

# Added to another project, a stage builds the library and nothing else unasked.
option(RX_BUILD_TOOL "Build the rx command" ${PROJECT_IS_TOP_LEVEL})
option(RX_BUILD_TESTS "Build the tests, unless BUILD_TESTING is off" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
if(MSVC)
  add_compile_options(/W4 /utf-8)
else()
  add_compile_options(-Wall -Wextra -Wpedantic)
endif()

# Sources are globbed, so that a stage builds while it is still being typed. Until it has
# a source file, the library is headers alone. A name like .#regex.cpp is an editor's.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS "src/[!.#]*.cpp")
if(sources)
  add_library(${PROJECT_NAME} STATIC ${sources})
  target_include_directories(${PROJECT_NAME} PRIVATE include src)
  target_compile_features(${PROJECT_NAME} PRIVATE cxx_std_20)
  # The engine throws and catches inside itself, even for a program without exceptions.
  target_compile_options(${PROJECT_NAME} PRIVATE $<IF:$<BOOL:${MSVC}>,/EHsc,-fexceptions>)
  set_target_properties(${PROJECT_NAME} PROPERTIES OUTPUT_NAME rx POSITION_INDEPENDENT_CODE ON)
else()
  add_library(${PROJECT_NAME} INTERFACE)
endif()
target_compile_features(${PROJECT_NAME} INTERFACE cxx_std_20)
target_include_directories(${PROJECT_NAME} SYSTEM INTERFACE
  "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
if(NOT TARGET rx::rx)
  add_library(rx::rx ALIAS ${PROJECT_NAME})
  if(BUILD_SHARED_LIBS OR RX_INSTALL)
    message(WARNING "A stage of rx is always static, and installs nothing. For "
      "BUILD_SHARED_LIBS or RX_INSTALL, use the repository's root, or encore/")
  endif()
endif()

# The tool and the tests look inside the engine; its users see include/ only.
add_library(${PROJECT_NAME}_internals INTERFACE)
target_include_directories(${PROJECT_NAME}_internals INTERFACE src)
target_link_libraries(${PROJECT_NAME}_internals INTERFACE ${PROJECT_NAME})

if(RX_BUILD_TOOL AND EXISTS "${PROJECT_SOURCE_DIR}/tool/CMakeLists.txt")
  add_subdirectory(tool)
endif()

if(RX_BUILD_TESTS)
  option(BUILD_TESTING "Build the tests" ON)
  if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
