# The certificate checker. It links nothing of the project.
find_package(ZLIB REQUIRED)

add_library(simrel_checker STATIC check.cpp read_certificate.cpp read_model.cpp)
target_include_directories(simrel_checker INTERFACE ..)
target_compile_features(simrel_checker PUBLIC cxx_std_20)
simrel_strict(simrel_checker)

add_executable(simrel-check main.cpp)
target_link_libraries(simrel-check PRIVATE simrel_checker ZLIB::ZLIB)
target_compile_definitions(simrel-check PRIVATE SIMREL_VERSION="${PROJECT_VERSION}")
simrel_strict(simrel-check)
install(TARGETS simrel-check)
