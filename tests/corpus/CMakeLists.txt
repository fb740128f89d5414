# A test for each row of the corpus's expected.tsv, and of cases/preorders.tsv beside it. They are
# listed when ctest starts, so they follow SIMREL_CORPUS without a new build.
file(GENERATE OUTPUT tests.cmake CONTENT "
set(source [[${PROJECT_SOURCE_DIR}]])
set(cmake [[${CMAKE_COMMAND}]])
set(simrel [[$<TARGET_FILE:simrel>]])
set(is_proved [[${SIMREL_BUILD_PROVED}]])
include([[${CMAKE_CURRENT_SOURCE_DIR}/list_rows.cmake]])
")
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/tests.cmake)

add_test(NAME Skipping.ARunWithoutTheCorpusSaysWhatItSkipped
         COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/say_skipped_test.sh ${CMAKE_CTEST_COMMAND}
                 ${CMAKE_CURRENT_BINARY_DIR}/tests.cmake)
set_tests_properties(Skipping.ARunWithoutTheCorpusSaysWhatItSkipped PROPERTIES LABELS unit TIMEOUT 60)
