simrel_tests(paper_tests LABEL paper
             LIBRARIES simrel_differential simrel::slips simrel::generators simrel_test_support)
