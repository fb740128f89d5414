# The proved checker. It uses nothing of the project. dune checks the proofs, extracts the code and
# compiles it.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.v *.ml dune dune-project)
set(scratch ${CMAKE_CURRENT_BINARY_DIR}/dune)
set(program ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/simrel-check-proved)
add_custom_command(OUTPUT ${program}
  COMMAND ${CMAKE_COMMAND} -E env SIMREL_VERSION=${PROJECT_VERSION}
          ${SIMREL_DUNE} build --root . --build-dir ${scratch} --profile release program/main.exe
  COMMAND install -D ${scratch}/default/program/main.exe ${program}
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS ${sources}
  COMMENT "Checking the proofs, and building simrel-check-proved"
  VERBATIM)
add_custom_target(simrel-check-proved ALL DEPENDS ${program})
install(PROGRAMS ${program} TYPE BIN)
