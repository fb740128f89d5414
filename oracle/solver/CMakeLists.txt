# Z3 as an engine and as a judge, and the proved checker as an engine. A campaign needs none of them,
# so the Python package goes without.
simrel_sources(sources .)
add_library(simrel_solver STATIC ${sources})
target_link_libraries(simrel_solver PUBLIC simrel_judge simrel::z3 PRIVATE simrel_tool)
simrel_strict(simrel_solver)
