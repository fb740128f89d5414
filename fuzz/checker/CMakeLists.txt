simrel_fuzz_target(checker SOURCES checker.cpp LIBRARIES simrel_tampering SEEDS seeds MAX_LENGTH 512)
