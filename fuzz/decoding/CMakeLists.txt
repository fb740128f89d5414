add_library(simrel_fuzz_decoding STATIC decoding.cpp)
target_include_directories(simrel_fuzz_decoding PUBLIC .)
target_link_libraries(simrel_fuzz_decoding PUBLIC simrel::model)
simrel_strict(simrel_fuzz_decoding)

add_executable(fuzz_write_case write_case.cpp)
set_target_properties(fuzz_write_case PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzz-bin)
target_link_libraries(fuzz_write_case PRIVATE simrel_fuzz_decoding simrel::simrel)
simrel_strict(fuzz_write_case)
