simrel_tests(reduction_properties LABEL properties
             LIBRARIES simrel::simrel simrel::reference simrel::properties simrel_test_support)
