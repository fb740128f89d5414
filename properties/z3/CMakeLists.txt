add_library(simrel_z3_agreement STATIC agreement/agreement.cpp)
target_include_directories(simrel_z3_agreement PUBLIC agreement)
target_link_libraries(simrel_z3_agreement PUBLIC simrel::z3 PRIVATE simrel::simrel simrel::reference)
simrel_strict(simrel_z3_agreement)

simrel_tests(z3_properties LABEL properties LIBRARIES simrel::properties simrel_z3_agreement)
