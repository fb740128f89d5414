simrel_tests(io_tests LABEL io LIBRARIES simrel_internal simrel_test_support GTest::gmock)
