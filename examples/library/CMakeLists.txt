cmake_minimum_required(VERSION 3.25)
project(simrel_example LANGUAGES CXX)

find_package(simrel 0.1 REQUIRED)

add_executable(classes classes.cpp)
target_link_libraries(classes PRIVATE simrel::simrel)
