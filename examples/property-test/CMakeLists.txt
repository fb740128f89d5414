# A project of its own, built against an installed simrel:
#
#     cmake -S . -B build -DCMAKE_PREFIX_PATH=/where/simrel/is && cmake --build build
#     build/property_test
cmake_minimum_required(VERSION 3.25)
project(property_test LANGUAGES CXX)

find_package(simrel REQUIRED COMPONENTS reference z3 properties)

add_executable(property_test property_test.cpp)
target_link_libraries(property_test PRIVATE simrel::properties simrel::reference simrel::z3)
