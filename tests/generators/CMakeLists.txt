simrel_tests(generators_tests LABEL generators
             LIBRARIES simrel::generators simrel::simrel)
