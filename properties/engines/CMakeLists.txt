simrel_tests(engine_properties LABEL properties
             LIBRARIES simrel::properties simrel_differential simrel::slips)
