add_library(simrel_small_models STATIC small_models.cpp)
target_include_directories(simrel_small_models PUBLIC .)
target_link_libraries(simrel_small_models PUBLIC simrel::model)
simrel_strict(simrel_small_models)

add_subdirectory(relations)

add_executable(simrel-exhaustive main.cpp)
target_link_libraries(simrel-exhaustive
                      PRIVATE simrel_differential simrel_small_models simrel::generators)
simrel_strict(simrel-exhaustive)

# exhaustive_test(NAME MODELS ARGUMENT...) passes if that many models are checked and all agree.
function(exhaustive_test name models)
  add_test(NAME Exhaustive.${name} COMMAND simrel-exhaustive ${ARGN} --expect ${models})
  set_tests_properties(Exhaustive.${name} PROPERTIES LABELS exhaustive TIMEOUT 1200)
endfunction()

# There are 2^(n²) · 2^n Kripke structures with n states and 2 labels: 1, 4, 64, 4096, 1048576.
foreach(shard RANGE 1 2)
  exhaustive_test(ProductionEqualsSchematicOn4StatesShard${shard} 524288
                  --states 4 --shard ${shard}/2)
endforeach()
exhaustive_test(ProductionEqualsSchematicUpTo3States 4165 --from 0 --states 3)
exhaustive_test(RenumberingReachesEachModelOnceUpTo3States 4165 --from 0 --states 3 --renumber)
exhaustive_test(RenumberingReachesEachModelOnceOn2Actions 1033
                --from 0 --states 2 --actions 2 --renumber)
# With its own thresholds the engine takes hardly a step on models this small.
exhaustive_test(TunedProductionEqualsSchematicOnAThirdOf4States 349526
                --states 4 --shard 1/3 --tunings 1)
exhaustive_test(AllEnginesAgreeUpTo3States 4165 --from 0 --states 3 --references --tunings 18)

# 1, 2, 4 and 29 preorders on 0 to 3 states, on each of the 2^(n²) transition relations.
exhaustive_test(AllEnginesAgreeFromEveryInitialPreorderUpTo3States 14915
                --from 0 --states 3 --labels 1 --initial --references --tunings 2)

exhaustive_test(AllEnginesAgreeOn2ActionsUpTo2States 1033
                --from 0 --states 2 --actions 2 --references --tunings 18)

# There are 2^18 transition systems with 3 states and 2 actions.
exhaustive_test(TunedProductionEqualsSchematicOn2ActionsAnd3States 262144
                --states 3 --actions 2 --labels 1 --tunings 1)
