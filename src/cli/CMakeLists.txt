find_package(CLI11 REQUIRED)

# What simrel and simrel-oracle share: options, limits, reports and exit codes.
simrel_sources(support_sources support)
add_library(simrel_cli_support STATIC ${support_sources})
target_link_libraries(simrel_cli_support PUBLIC simrel_internal PRIVATE CLI11::CLI11)
target_compile_definitions(simrel_cli_support PRIVATE SIMREL_VERSION="${PROJECT_VERSION}")
simrel_strict(simrel_cli_support)
# Optimising CLI11 further doubles the time to build it, and gains nothing in a run.
set_source_files_properties(support/command_line.cpp PROPERTIES COMPILE_OPTIONS -O1)

simrel_sources(sources .)
add_executable(simrel ${sources})
target_link_libraries(simrel PRIVATE simrel_cli_support)
simrel_strict(simrel)
install(TARGETS simrel)
