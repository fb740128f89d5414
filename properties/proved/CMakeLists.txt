if(NOT SIMREL_BUILD_PROVED)
  return()
endif()

find_package(nlohmann_json REQUIRED)
simrel_tests(proved_properties LABEL properties
             LIBRARIES simrel_automata simrel_test_support nlohmann_json::nlohmann_json)
add_dependencies(proved_properties simrel simrel-check simrel-check-proved)
