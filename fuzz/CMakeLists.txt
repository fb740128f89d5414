# The fuzz targets, in one of three builds:
# - By default a target only replays files, which any compiler can do.
# - With SIMREL_FUZZ it links libFuzzer. scripts/fuzz makes this build, and puts the sanitizers in
#   CMAKE_CXX_FLAGS so that they cover the libraries too.
# - With LIB_FUZZING_ENGINE, as a CMake or an environment variable, it links that in libFuzzer's
#   place. A fuzzing cluster sets it, along with its own CXX and CXXFLAGS.

option(SIMREL_FUZZ "Link the fuzz targets with libFuzzer" OFF)
set(LIB_FUZZING_ENGINE "$ENV{LIB_FUZZING_ENGINE}" CACHE STRING
    "The library or the linker flags that give the fuzz targets their main function")

if(LIB_FUZZING_ENGINE)
  separate_arguments(engine NATIVE_COMMAND "${LIB_FUZZING_ENGINE}")
elseif(SIMREL_FUZZ)
  set(engine -fsanitize=fuzzer)
  # The references keep the sanitizers, but their coverage would only distract the search.
  target_compile_options(simrel_reference PRIVATE -fno-sanitize=fuzzer-no-link)
else()
  add_library(simrel_fuzz_replay STATIC replay.cpp)
  simrel_strict(simrel_fuzz_replay)
  set(engine simrel_fuzz_replay)
endif()
add_library(simrel_fuzz_engine INTERFACE)
target_link_libraries(simrel_fuzz_engine INTERFACE ${engine})

add_custom_target(fuzzers)
file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/fuzz-targets)

# simrel_fuzz_target(NAME SOURCES file... LIBRARIES target... SEEDS folder [DICTIONARY file]
#                    [EXTENSION extension] [DEFINITIONS definition...] [MAX_LENGTH bytes])
# builds fuzz-bin/fuzz_NAME from sources that define LLVMFuzzerTestOneInput, and adds a ctest that
# replays the seeds. With EXTENSION, an input is a file of that format. Without, the target starts
# with decode_case() of decoding/decoding.hpp, and so does scripts/fuzz when it reports a failure.
function(simrel_fuzz_target name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "SEEDS;DICTIONARY;EXTENSION;MAX_LENGTH"
                        "SOURCES;LIBRARIES;DEFINITIONS")
  set(target fuzz_${name})
  add_executable(${target} ${arg_SOURCES})
  add_dependencies(fuzzers ${target})
  set_target_properties(${target} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzz-bin)
  target_compile_definitions(${target} PRIVATE ${arg_DEFINITIONS})
  target_link_libraries(${target} PRIVATE simrel_fuzz_engine ${arg_LIBRARIES})
  if(NOT arg_EXTENSION)
    target_link_libraries(${target} PRIVATE simrel_fuzz_decoding)
  endif()
  simrel_strict(${target})

  cmake_path(ABSOLUTE_PATH arg_SEEDS)
  if(arg_DICTIONARY)
    cmake_path(ABSOLUTE_PATH arg_DICTIONARY)
  endif()
  # Given a folder, a fuzzer would start to fuzz; given files, it replays them.
  set(inputs ${arg_SEEDS})
  if(SIMREL_FUZZ OR LIB_FUZZING_ENGINE)
    file(GLOB_RECURSE inputs CONFIGURE_DEPENDS ${arg_SEEDS}/*)
  endif()
  add_test(NAME FuzzSeeds.${name} COMMAND ${target} ${inputs})
  set_tests_properties(FuzzSeeds.${name} PROPERTIES LABELS fuzz TIMEOUT 600)

  # What scripts/fuzz needs to know, a line each.
  file(WRITE ${PROJECT_BINARY_DIR}/fuzz-targets/${name}
       "${arg_SEEDS}\n${arg_DICTIONARY}\n${arg_EXTENSION}\n${arg_MAX_LENGTH}\n")
endfunction()

simrel_subfolders()
