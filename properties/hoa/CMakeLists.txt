simrel_tests(hoa_properties LABEL properties
             LIBRARIES simrel_judge simrel_checking simrel_test_support)
