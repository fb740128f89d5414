simrel_fuzz_target(differential SOURCES differential.cpp LIBRARIES simrel_differential
                   SEEDS seeds DICTIONARY differential.dict MAX_LENGTH 256)
