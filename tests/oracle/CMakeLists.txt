find_package(nlohmann_json REQUIRED)

# A stand-in for someone else's simulation tool, right or wrong on demand.
add_executable(sample-tool sample_tool/sample_tool.cpp)
target_link_libraries(sample-tool PRIVATE simrel::simrel simrel::slips)
simrel_strict(sample-tool)

simrel_tests(oracle_tests LABEL oracle
             LIBRARIES simrel_reports simrel_presets simrel_test_support GTest::gmock nlohmann_json::nlohmann_json)
add_dependencies(oracle_tests sample-tool simrel simrel-check simrel-oracle)
if(SIMREL_BUILD_PROVED)
  add_dependencies(oracle_tests simrel-check-proved)
endif()

add_test(NAME Oracle.TheExampleOfAPropertyTestWorksAgainstTheInstalledTargets
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/property_example.sh ${CMAKE_COMMAND}
                 ${PROJECT_BINARY_DIR}/installed -G ${CMAKE_GENERATOR}
                 -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} "-DCMAKE_CXX_FLAGS=${CMAKE_CXX_FLAGS}")
set_tests_properties(Oracle.TheExampleOfAPropertyTestWorksAgainstTheInstalledTargets PROPERTIES
  FIXTURES_REQUIRED installed LABELS "oracle;install" TIMEOUT 600)
