# The meaning of printed formulas, which uses the model type and nothing else of the library.
add_library(simrel_semantics STATIC semantics/semantics.cpp)
target_include_directories(simrel_semantics PUBLIC semantics)
target_link_libraries(simrel_semantics PUBLIC simrel::model)
simrel_strict(simrel_semantics)

simrel_tests(explanation_properties LABEL properties
             LIBRARIES simrel::properties simrel::reference simrel_internal simrel_semantics)
