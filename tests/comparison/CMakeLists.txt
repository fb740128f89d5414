find_package(nlohmann_json REQUIRED)
simrel_tests(comparison_tests LABEL comparison LIBRARIES simrel_internal simrel_test_support
                                                       GTest::gmock nlohmann_json::nlohmann_json)
add_dependencies(comparison_tests simrel simrel-check)
