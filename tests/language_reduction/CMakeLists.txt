# Shared with properties/language_reduction and fuzz/language_reduction.
add_library(simrel_language_reduction_checks STATIC checking/language_reduction_checks.cpp)
target_include_directories(simrel_language_reduction_checks PUBLIC checking)
target_link_libraries(simrel_language_reduction_checks PUBLIC simrel_internal simrel::reference)
simrel_strict(simrel_language_reduction_checks)

simrel_tests(language_reduction_tests LABEL language_reduction
             LIBRARIES simrel_language_reduction_checks simrel::generators simrel_test_support GTest::gmock)
add_dependencies(language_reduction_tests simrel)
