# What the root adds to library.cmake: the book where it has been built, and CPack's
# settings. The root includes this file, so paths are from there.
include(GNUInstallDirs)

install(FILES README.md docs/tools/unicode-notice.txt TYPE DOC)
install(DIRECTORY build/book TYPE DOC OPTIONAL)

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
