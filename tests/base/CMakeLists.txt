simrel_tests(base_tests LABEL unit LIBRARIES simrel_internal simrel::generators)
