# What a round trip must keep, for the properties here and for the fuzz targets of the readers.
add_library(simrel_round_trip STATIC round_trip/round_trip.cpp)
target_include_directories(simrel_round_trip PUBLIC round_trip)
target_link_libraries(simrel_round_trip PUBLIC simrel_internal)
simrel_strict(simrel_round_trip)

simrel_tests(format_properties LABEL properties
             LIBRARIES simrel::properties simrel_round_trip simrel_internal)
