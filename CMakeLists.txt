cmake_minimum_required(VERSION 3.25)
project(simrel VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "The simulation preorder of Kripke structures, transition systems and automata")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(SIMREL_BUILD_ORACLE "Build the references, the Z3 oracle and simrel-oracle" ${PROJECT_IS_TOP_LEVEL})
option(SIMREL_BUILD_TESTS "Build the tests, the properties and the fuzz targets" ${PROJECT_IS_TOP_LEVEL})
option(SIMREL_BUILD_BENCHMARKS "Build the micro-benchmarks" OFF)
option(SIMREL_CHECK_INVARIANTS "Check the engine's invariants after each step (slow)" OFF)
option(SIMREL_WARNINGS_AS_ERRORS "Fail on the strict warnings in the source" OFF)

include(GNUInstallDirs)
include(cmake/Targets.cmake)

add_subdirectory(src)
if(SIMREL_BUILD_TESTS)
  enable_testing()
  include(cmake/Testing.cmake)
endif()
foreach(folder reference oracle properties tests fuzz)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()
