simrel_tests(engine_tests LABEL engine
             LIBRARIES simrel_internal simrel::generators simrel::reference simrel_test_support)
