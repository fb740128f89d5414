find_package(fmt REQUIRED)
# Shared with the properties of the proved checker.
simrel_sources(sources automata)
add_library(simrel_automata STATIC ${sources})
target_include_directories(simrel_automata PUBLIC automata)
target_link_libraries(simrel_automata PUBLIC simrel_checking simrel::simrel simrel::reference fmt::fmt GTest::gtest)
target_compile_options(simrel_automata PRIVATE -O0)

simrel_tests(meaning_properties LABEL properties
             LIBRARIES simrel_judge simrel_automata simrel_test_support)
