# Finds GoogleTest, and lets ctest find the tests.

# The installed library is quickest. Debian and Ubuntu also install its source, which
# suits any compiler. Failing both, it is downloaded.
if(NOT TARGET GTest::gtest_main)
  find_package(GTest QUIET)
endif()
if(NOT TARGET GTest::gtest_main)
  if(EXISTS /usr/src/googletest/CMakeLists.txt)
    set(FETCHCONTENT_SOURCE_DIR_GOOGLETEST /usr/src/googletest CACHE PATH "Its source")
  endif()
  include(FetchContent)
  FetchContent_Declare(googletest
    GIT_REPOSITORY https://github.com/google/googletest.git
    GIT_TAG release-1.12.1
    GIT_SHALLOW ON)
  set(BUILD_GMOCK OFF CACHE BOOL "" FORCE)
  set(INSTALL_GTEST OFF CACHE BOOL "" FORCE)
  set(gtest_force_shared_crt ON CACHE BOOL "" FORCE)
  FetchContent_MakeAvailable(googletest)
  foreach(library gtest gtest_main)
    # Built as C++20, it can print all that our tests compare. Its warnings are not ours.
    target_compile_features(${library} PRIVATE cxx_std_20)
    target_compile_options(${library} PRIVATE -w)
  endforeach()
endif()
include(GoogleTest)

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
