# What every target of the project has in common.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# simrel_sources(VARIABLE FOLDER...) gives one translation unit that includes the .cpp files that lie
# directly in the folders. Compiled apart, each file would spend most of its time on the same headers
# and templates. So names that are local to a file must differ within a unit.
# CMake's own units name their files by absolute paths, which keeps two checkouts from sharing a ccache.
function(simrel_sources variable first_folder)
  set(patterns ${first_folder} ${ARGN})
  list(TRANSFORM patterns APPEND "/*.cpp")
  file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
  list(LENGTH sources count)
  if(NOT SIMREL_UNITY_BUILD OR count LESS 2)
    set(${variable} ${sources} PARENT_SCOPE)
    return()
  endif()
  get_filename_component(first_folder ${first_folder} ABSOLUTE)
  cmake_path(GET first_folder FILENAME name)
  set(unit ${CMAKE_CURRENT_BINARY_DIR}/${name}_unit.cpp)
  list(TRANSFORM sources PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE files)
  list(TRANSFORM sources REPLACE ".+" "#include \"\\0\"  // NOLINT(bugprone-suspicious-include)\n")
  list(JOIN sources "" text)
  file(CONFIGURE OUTPUT ${unit} CONTENT "${text}")
  # GCC takes an included file for a header, whose classes should have no members of a local type.
  set_source_files_properties(${unit} PROPERTIES INCLUDE_DIRECTORIES ${CMAKE_CURRENT_SOURCE_DIR}
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  set(${variable} ${unit} PARENT_SCOPE)
  set_source_files_properties(${unit} PROPERTIES SIMREL_FILES "${files}")
endfunction()

# simrel_list_files(FOLDER) gives each target below the folder that has such units a second one, with
# the same flags and the files themselves. Nothing builds it unasked, but it puts each file into
# compile_commands.json, for editors.
function(simrel_list_files folder)
  get_directory_property(targets DIRECTORY ${folder} BUILDSYSTEM_TARGETS)
  foreach(target IN LISTS targets)
    get_property(sources TARGET ${target} PROPERTY SOURCES)
    list(FILTER sources INCLUDE REGEX "_unit.cpp$")
    foreach(unit IN LISTS sources)
      if(NOT TARGET ${target}_files)
        add_library(${target}_files OBJECT EXCLUDE_FROM_ALL)
        foreach(property INCLUDE_DIRECTORIES COMPILE_DEFINITIONS COMPILE_OPTIONS)
          set_property(TARGET ${target}_files PROPERTY ${property} $<TARGET_PROPERTY:${target},${property}>)
        endforeach()
      endif()
      get_source_file_property(files ${unit} TARGET_DIRECTORY ${target} SIMREL_FILES)
      target_sources(${target}_files PRIVATE ${files})
    endforeach()
  endforeach()
  get_directory_property(folders DIRECTORY ${folder} SUBDIRECTORIES)
  foreach(each IN LISTS folders)
    simrel_list_files(${each})
  endforeach()
endfunction()

# simrel_strict(TARGET) turns on the warnings that source, unlike tests, is held to.
# GCC 12's -Wrestrict is off because it fires on plain std::string concatenation, and Clang's warning of
# deprecations because it fires inside libstdc++ 12's std::stable_sort.
function(simrel_strict target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Wold-style-cast
    -Wno-missing-field-initializers $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>
    $<$<BOOL:${SIMREL_WARNINGS_AS_ERRORS}>:-Werror>)
endfunction()

# simrel_cold(TARGET...) is for code in which no run spends its time: it is optimised only as far as
# that is quick.
function(simrel_cold)
  foreach(target IN LISTS ARGN)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:-O1>)
  endforeach()
endfunction()

# simrel_compile_as_library(TARGET) is for code that may end up in a user's shared object.
function(simrel_compile_as_library target)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  simrel_strict(${target})
endfunction()

# simrel_library(NAME INCLUDE FOLDER... SOURCES FILE...) defines and installs simrel::NAME, whose
# public headers are those under the folders. A target sees no other header of a library that it links.
function(simrel_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "INCLUDE;SOURCES")
  set(target simrel_${name})
  add_library(${target} STATIC ${arg_SOURCES})
  add_library(simrel::${name} ALIAS ${target})
  string(REGEX REPLACE "^simrel_simrel$" "simrel" file_name ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name} OUTPUT_NAME ${file_name})
  simrel_compile_as_library(${target})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  foreach(folder IN LISTS arg_INCLUDE)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/${folder}>)
    install(DIRECTORY ${folder}/ TYPE INCLUDE)
  endforeach()
  # Optional, so that a build of the core alone can be installed.
  install(TARGETS ${target} EXPORT simrel-${name} OPTIONAL)
  install(EXPORT simrel-${name} NAMESPACE simrel:: DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/simrel)
endfunction()
