simrel_tests(cli_tests LABEL cli LIBRARIES simrel_cli_support simrel_test_support GTest::gmock)
add_dependencies(cli_tests simrel simrel-check)
