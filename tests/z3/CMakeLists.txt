simrel_tests(z3_tests LABEL z3
             LIBRARIES simrel::z3 simrel::generators simrel::simrel simrel_test_support)
