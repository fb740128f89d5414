simrel_fuzz_target(language_reduction SOURCES language_reduction.cpp LIBRARIES simrel_language_reduction_checks
                   SEEDS seeds MAX_LENGTH 96)
