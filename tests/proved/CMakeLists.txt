if(NOT SIMREL_BUILD_PROVED)
  return()
endif()

simrel_tests(proved_tests LABEL proved LIBRARIES simrel_test_support)
add_dependencies(proved_tests simrel simrel-check simrel-check-proved)

function(proofs_test name check)
  add_test(NAME Proofs.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/proofs.sh ${check}
           ${PROJECT_SOURCE_DIR}/oracle/proved ${PROJECT_BINARY_DIR}/oracle/proved/dune/default/theories)
  set_tests_properties(Proofs.${name} PROPERTIES LABELS proved TIMEOUT 600)
endfunction()

proofs_test(AssumeOnlyWhatIsListed assumptions)
proofs_test(PassTheIndependentKernel kernel)
