simrel_tests(reduction_tests LABEL reduction
             LIBRARIES simrel_internal simrel::generators simrel::reference simrel_test_support
                       GTest::gmock)
add_dependencies(reduction_tests simrel simrel-check)
