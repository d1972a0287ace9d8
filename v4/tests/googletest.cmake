# Makes the target rx_googletest, for a test to link, and lets ctest find the tests.
include(CheckCXXSourceCompiles)
include(GoogleTest)
find_package(Threads REQUIRED)

# The installed library is quickest, but it may have been built for another compiler.
if(NOT TARGET rx_googletest AND NOT TARGET GTest::gtest_main)
  find_package(GTest QUIET)
  if(TARGET GTest::gtest_main)
    set(CMAKE_REQUIRED_LIBRARIES GTest::gtest_main Threads::Threads)
    check_cxx_source_compiles([[#include <gtest/gtest.h>
      TEST(Trial, Links) { EXPECT_EQ(std::string("a"), "a"); }]] RX_GTEST_LINKS)
  endif()
else()
  set(RX_GTEST_LINKS ON) # An earlier stage has it, or the project that we are added to.
endif()

if(NOT TARGET rx_googletest AND TARGET GTest::gtest_main AND RX_GTEST_LINKS)
  add_library(rx_googletest INTERFACE)
  target_link_libraries(rx_googletest INTERFACE GTest::gtest_main Threads::Threads)
elseif(NOT TARGET rx_googletest)
  # Then we compile it. Debian and Ubuntu install its source; elsewhere it is downloaded.
  if(EXISTS /usr/src/googletest/googletest)
    set(FETCHCONTENT_SOURCE_DIR_GOOGLETEST /usr/src/googletest CACHE PATH "Its source")
  endif()
  include(FetchContent)
  FetchContent_Declare(googletest
    GIT_REPOSITORY https://github.com/google/googletest.git
    GIT_TAG release-1.12.1
    GIT_SHALLOW ON
    SOURCE_SUBDIR none) # We want its two source files, not its targets.
  FetchContent_MakeAvailable(googletest)
  set(folder "${googletest_SOURCE_DIR}/googletest")
  add_library(rx_googletest STATIC "${folder}/src/gtest-all.cc" "${folder}/src/gtest_main.cc")
  target_include_directories(rx_googletest SYSTEM PUBLIC "${folder}/include" PRIVATE "${folder}")
  set_target_properties(rx_googletest PROPERTIES UNITY_BUILD OFF) # A test may have a main().
  target_compile_features(rx_googletest PUBLIC cxx_std_20)
  target_compile_options(rx_googletest PRIVATE -w) # Its warnings are not ours to mend.
  target_link_libraries(rx_googletest PUBLIC Threads::Threads)
endif()

# Visual Studio, Xcode and Ninja Multi-Config keep several configurations in one folder.
# Unless ctest is given one with -C, it tests the one whose program was built last.
if(CMAKE_CONFIGURATION_TYPES)
  file(CONFIGURE OUTPUT configuration.cmake @ONLY CONTENT [[
if(NOT CTEST_CONFIGURATION_TYPE)
  set(configurations "@CMAKE_CONFIGURATION_TYPES@")
  list(GET configurations 0 CTEST_CONFIGURATION_TYPE)
  foreach(configuration IN LISTS configurations)
    set(folder "${CMAKE_CURRENT_LIST_DIR}/${configuration}")
    file(GLOB programs "${folder}/*_test" "${folder}/*_test.exe")
    foreach(program IN LISTS programs)
      if(NOT newest OR "${program}" IS_NEWER_THAN "${newest}")
        set(newest "${program}")
        set(CTEST_CONFIGURATION_TYPE ${configuration})
      endif()
    endforeach()
  endforeach()
endif()
]])
  set_property(DIRECTORY APPEND PROPERTY
    TEST_INCLUDE_FILES "${CMAKE_CURRENT_BINARY_DIR}/configuration.cmake")
endif()
