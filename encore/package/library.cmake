# What RX_INSTALL delivers: the library, the means to find it, and the command if that is
# built. No installed file names the prefix, so the whole may be moved. The encore includes
# this file, so paths are from there.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set_target_properties(rx_encore PROPERTIES EXPORT_NAME rx)
if(NOT DEFINED CMAKE_DEBUG_POSTFIX)
  set_target_properties(rx_encore PROPERTIES DEBUG_POSTFIX d)
endif()
install(TARGETS rx_encore EXPORT rx INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY "${v6}/include/rx" TYPE INCLUDE)
if(TARGET rx_encore_tool)
  install(TARGETS rx_encore_tool)
endif()
if(NOT rx_IS_TOP_LEVEL) # The root puts it with the book.
  install(FILES ../docs/tools/unicode-notice.txt OPTIONAL
    DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/rx)
endif()

# For find_package(rx). The library depends on nothing, so its export is all that is needed.
set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/rx)
install(EXPORT rx NAMESPACE rx:: FILE rxConfig.cmake DESTINATION ${cmake_folder})
write_basic_package_version_file(rxConfigVersion.cmake
  VERSION ${release} COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/rxConfigVersion.cmake" DESTINATION ${cmake_folder})
# A project that exports its own build folder needs the same of ours.
export(EXPORT rx NAMESPACE rx:: FILE rxConfig.cmake)

# For pkg-config, which finds the header by the way from the library's folder. The file
# takes the library's name, postfix and all, so each configuration has its own.
set(name $<TARGET_FILE_BASE_NAME:rx_encore>)
set(pc_file "${PROJECT_BINARY_DIR}/${name}.pc")
set(pc_folder ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
file(RELATIVE_PATH to_headers ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
string(CONFIGURE [[
libdir=${pcfiledir}/..
includedir=${libdir}/@to_headers@

Name: rx
Description: A regular expression engine that never takes exponential time
Version: @release@
Cflags: -I${includedir}
Libs: -L${libdir} -l@name@
]] pc_text @ONLY)
file(GENERATE OUTPUT "${pc_file}" CONTENT "${pc_text}")
install(FILES "${pc_file}" DESTINATION ${pc_folder})

# It also stands in for rx.pc, until a configuration without a postfix is installed. That
# one would be skipped as up to date if the two had the same time, hence the touch.
string(CONFIGURE [[
  cmake_path(APPEND CMAKE_INSTALL_PREFIX "@pc_folder@" OUTPUT_VARIABLE rx_folder)
  if(NOT EXISTS "$ENV{DESTDIR}${rx_folder}/rx.pc")
    file(INSTALL "@pc_file@" DESTINATION "${rx_folder}" RENAME rx.pc)
    file(TOUCH "$ENV{DESTDIR}${rx_folder}/rx.pc")
  endif()
]] stand_in @ONLY)
install(CODE "${stand_in}")
