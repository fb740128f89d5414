simrel_tests(language_reduction_properties LABEL properties
             LIBRARIES simrel_language_reduction_checks simrel_checking)
