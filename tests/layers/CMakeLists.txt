# The order within src/, as docs/architecture.md gives it.
function(layer_test name check)
  add_test(NAME Layers.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layers.sh ${check}
           ${PROJECT_SOURCE_DIR}/src ${PROJECT_BINARY_DIR})
  set_tests_properties(Layers.${name} PROPERTIES LABELS layers)
endfunction()

layer_test(NoFoldersIncludeEachOtherInACircle no_circle)
layer_test(AnIncludeAgainstTheOrderDoesNotCompile include_fails)
layer_test(NoLayerCallsALaterOne no_call_upwards)
layer_test(EditorsFindTheFlagsOfEachFile each_file_listed)
