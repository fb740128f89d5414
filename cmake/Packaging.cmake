# find_package(simrel), and the Debian package.

include(CMakePackageConfigHelpers)
# Before 1.0, a new minor version may break the interface.
write_basic_package_version_file(simrelConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES cmake/simrelConfig.cmake ${PROJECT_BINARY_DIR}/simrelConfigVersion.cmake
        DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/simrel)

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The simrel project")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "The simrel commands, and the C++ library with its headers.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The programs run without these; find_package(simrel) needs them.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfmt-dev, zlib1g-dev, libbdd-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libz3-dev, librapidcheck-dev, graphviz")
include(CPack)
