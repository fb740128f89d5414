add_library(simrel_fuzz_decoding STATIC decoding.cpp)
target_include_directories(simrel_fuzz_decoding PUBLIC .)
target_link_libraries(simrel_fuzz_decoding PUBLIC simrel::model)
simrel_strict(simrel_fuzz_decoding)
