# The ways in which another project gets simrel. Each test works in a folder outside the checkout.

set(prefix ${PROJECT_BINARY_DIR}/installed)
add_test(NAME Install.RemovesTheLastInstallation COMMAND ${CMAKE_COMMAND} -E rm -rf ${prefix})
add_test(NAME Install.Succeeds
         COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --prefix ${prefix})
set_tests_properties(Install.RemovesTheLastInstallation Install.Succeeds PROPERTIES
  FIXTURES_SETUP installed LABELS install)
set_tests_properties(Install.Succeeds PROPERTIES DEPENDS Install.RemovesTheLastInstallation)

function(route_test name route)
  add_test(NAME Install.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/routes.sh ${route})
  set_tests_properties(Install.${name} PROPERTIES LABELS install TIMEOUT 1200 ${ARGN})
  set_property(TEST Install.${name} PROPERTY ENVIRONMENT
    "SOURCE=${PROJECT_SOURCE_DIR}" "PREFIX=${prefix}" "CMAKE=${CMAKE_COMMAND}"
    "PROVED=$<$<BOOL:${SIMREL_BUILD_PROVED}>:yes>"
    "CMAKE_GENERATOR=${CMAKE_GENERATOR}" "CXX=${CMAKE_CXX_COMPILER}" "CXXFLAGS=${CMAKE_CXX_FLAGS}")
endfunction()

route_test(ProgramsWorkFromAMovedPrefix programs FIXTURES_REQUIRED installed)
route_test(FindPackageGivesTheLibraryWithoutZ3OrTestPackages find_package FIXTURES_REQUIRED installed)
# The longest test, so it starts first.
route_test(FetchContentGivesTheLibraryWithoutZ3OrTestPackages fetch_content COST 1000)
route_test(MissingPackagesAreSkippedUnlessAskedFor missing_packages)
