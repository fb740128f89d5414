find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)
find_library(SIMREL_BUDDY_LIBRARY bdd REQUIRED)

# simrel_layer(NAME UNIT...) makes the folder NAME a target. It sees its own headers and those of the
# layers before it, and no others, so an include against the order does not compile. Each UNIT lists,
# with commas, the folders that compile as one.
function(simrel_layer name)
  set(sources)
  foreach(unit IN LISTS ARGN)
    string(REPLACE "," ";" folders ${unit})
    simrel_sources(unit_sources ${folders})
    list(APPEND sources ${unit_sources})
  endforeach()
  # A unit would otherwise see all of src/.
  set_source_files_properties(${sources} PROPERTIES INCLUDE_DIRECTORIES "")
  add_library(simrel_layer_${name} OBJECT ${sources})
  simrel_compile_as_library(simrel_layer_${name})

  # Includes name their layer. A folder that holds just a link to it opens no way to the others.
  set(view ${CMAKE_CURRENT_BINARY_DIR}/layers/${name})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${name} ${view}/${name} SYMBOLIC)
  file(GLOB public LIST_DIRECTORIES true ${name}/include ${name}/*/include)
  list(APPEND visible ${view} ${public})
  target_include_directories(simrel_layer_${name} PRIVATE ${visible})
  target_link_libraries(simrel_layer_${name} PRIVATE fmt::fmt ZLIB::ZLIB nlohmann_json::nlohmann_json)
  set(visible ${visible} PARENT_SCOPE)
endfunction()

simrel_layer(base base base/text)
simrel_layer(model model model/guards,model/transforms)
simrel_layer(formats formats/*)
simrel_layer(solvers solvers/sa solvers/problem,solvers/bisimulation solvers/paths,solvers/games)
simrel_layer(relations relations,relations/definitions,relations/answers,relations/reduction relations/explanation)
simrel_layer(languages languages/inclusion languages/reduction,languages/words)
simrel_layer(certificates certificates)
if(SIMREL_CHECK_INVARIANTS)
  target_compile_definitions(simrel_layer_solvers PRIVATE SIMREL_CHECK_INVARIANTS)
endif()

# The model and result types: all that the references may use.
simrel_library(model INCLUDE base/include model/include)
target_link_libraries(simrel_model PRIVATE fmt::fmt ZLIB::ZLIB ${SIMREL_BUDDY_LIBRARY}
  $<BUILD_INTERFACE:simrel_layer_base> $<BUILD_INTERFACE:simrel_layer_model>)

simrel_library(simrel INCLUDE
  model/transforms/include formats/include relations/include languages/include certificates/include)
target_link_libraries(simrel_simrel PUBLIC simrel::model PRIVATE fmt::fmt Threads::Threads)
foreach(layer formats solvers relations languages certificates)
  target_link_libraries(simrel_simrel PRIVATE $<BUILD_INTERFACE:simrel_layer_${layer}>)
endforeach()

# The library with its private headers, for the project's own commands and tests.
add_library(simrel_internal INTERFACE)
target_include_directories(simrel_internal INTERFACE .)
target_link_libraries(simrel_internal INTERFACE simrel::simrel fmt::fmt)

add_subdirectory(cli)
