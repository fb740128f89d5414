cmake_minimum_required(VERSION 3.25)
project(fetching LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(simrel GIT_REPOSITORY ${SIMREL_URL} GIT_TAG main)
FetchContent_MakeAvailable(simrel)

add_executable(classes classes.cpp)
target_link_libraries(classes PRIVATE simrel::simrel)

