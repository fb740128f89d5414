# Campaigns against another tool.
simrel_sources(sources .)
add_library(simrel_crosscheck STATIC ${sources})
target_link_libraries(simrel_crosscheck
  PUBLIC simrel_judge simrel_tool simrel::generators)
simrel_strict(simrel_crosscheck)
