# What `cmake --install` and CPack deliver: the encore's command and library, and the book
# where it has been built. No installed file names the prefix, so the whole may be moved.
# The root includes this file, so paths are from there.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set_target_properties(rx_encore PROPERTIES EXPORT_NAME rx)
install(TARGETS rx_encore EXPORT rx INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY v6/include/rx TYPE INCLUDE)
if(TARGET rx_encore_tool)
  install(TARGETS rx_encore_tool)
endif()
install(FILES README.md docs/tools/unicode-notice.txt TYPE DOC)
install(DIRECTORY build/book TYPE DOC OPTIONAL)

# For find_package(rx). The library depends on nothing, so its export is all that is needed.
set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/rx)
install(EXPORT rx NAMESPACE rx:: FILE rxConfig.cmake DESTINATION ${cmake_folder})
write_basic_package_version_file(rxConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/rxConfigVersion.cmake DESTINATION ${cmake_folder})

# For pkg-config, which finds the header by the way from the library's folder.
file(RELATIVE_PATH to_headers ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
file(CONFIGURE OUTPUT rx.pc @ONLY CONTENT [[
libdir=${pcfiledir}/..
includedir=${libdir}/@to_headers@

Name: rx
Description: @PROJECT_DESCRIPTION@
Version: @PROJECT_VERSION@
Cflags: -I${includedir}
Libs: -L${libdir} -lrx
]])
install(FILES ${PROJECT_BINARY_DIR}/rx.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR TGZ)
find_program(RX_SHLIBDEPS dpkg-shlibdeps)
if(RX_SHLIBDEPS)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_PACKAGE_CONTACT "The rx project")
set(CPACK_PACKAGE_DESCRIPTION "The rx command, the C++20 library, and its header.")
# Debian has another /usr/bin/rx, in lrzsz, which this one must not overwrite.
set(CPACK_DEBIAN_PACKAGE_CONFLICTS lrzsz)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS graphviz)
include(CPack)
