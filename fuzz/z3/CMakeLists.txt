simrel_fuzz_target(z3 SOURCES z3.cpp LIBRARIES simrel_z3_agreement
                   SEEDS ../differential/seeds DICTIONARY ../differential/differential.dict
                   MAX_LENGTH 160)
