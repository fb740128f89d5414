# The certificate checker. It links nothing of the project.
find_package(ZLIB REQUIRED)

simrel_sources(sources reading proof)
add_library(simrel_checker STATIC ${sources})
target_include_directories(simrel_checker PUBLIC ..)
target_link_libraries(simrel_checker PRIVATE ZLIB::ZLIB)
target_compile_features(simrel_checker PUBLIC cxx_std_20)
simrel_strict(simrel_checker)

add_executable(simrel-check main.cpp handover.cpp)
target_link_libraries(simrel-check PRIVATE simrel_checker)
target_compile_definitions(simrel-check PRIVATE SIMREL_VERSION="${PROJECT_VERSION}")
simrel_strict(simrel-check)
install(TARGETS simrel-check)
