simrel_sources(sources .)
simrel_library(generators INCLUDE include SOURCES ${sources})
target_link_libraries(simrel_generators PUBLIC simrel::model)
