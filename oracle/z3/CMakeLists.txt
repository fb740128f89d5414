find_package(PkgConfig REQUIRED)
pkg_check_modules(SIMREL_Z3 REQUIRED z3)

simrel_sources(sources . proof)
simrel_library(z3 INCLUDE include SOURCES ${sources})
target_include_directories(simrel_z3 PRIVATE .)
target_include_directories(simrel_z3 SYSTEM PRIVATE ${SIMREL_Z3_INCLUDE_DIRS})
# Z3 is linked by its path, so that a project that uses the installed target need not find it.
target_link_libraries(simrel_z3 PUBLIC simrel::model PRIVATE ${SIMREL_Z3_LINK_LIBRARIES})
