simrel_tests(model_tests LABEL unit LIBRARIES simrel_internal)
