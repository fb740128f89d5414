# Read by ctest, with `source`, `cmake`, `simrel` and `is_proved` set.

set(corpus "${source}/../shared/corpus")
if(DEFINED ENV{SIMREL_CORPUS})
  set(corpus "$ENV{SIMREL_CORPUS}")
endif()

function(add_skipped name folder)
  add_test(${name} "${cmake}" -E echo "There is no corpus at ${folder}; set SIMREL_CORPUS.")
  set_tests_properties(${name} PROPERTIES LABELS corpus SKIP_REGULAR_EXPRESSION "There is no corpus")
endfunction()

if(NOT IS_DIRECTORY "${corpus}")
  add_skipped(Corpus.Matches "${corpus}")
  return()
endif()

# The files of the table lie below `folder`.
function(add_rows table folder)
  file(STRINGS "${table}" rows)
  list(POP_FRONT rows header)
  string(REPLACE "\t" ";" columns "${header}")
  foreach(row IN LISTS rows)
    string(REPLACE "\t" ";" cells "${row}")
    set(definitions)
    foreach(column cell IN ZIP_LISTS columns cells)
      set(row_${column} "${cell}")
      list(APPEND definitions "-D${column}=${cell}")
    endforeach()
    string(REGEX REPLACE "-$| --tau=.*" "" name "Corpus.Matches/${row_file}${row_options}")
    add_test("${name}" "${cmake}" "-Dsimrel=${simrel}" "-Dcorpus=${folder}" ${definitions}
             -P "${source}/tests/corpus/check_row.cmake")
    set_tests_properties("${name}" PROPERTIES LABELS corpus TIMEOUT 600)
    if(is_proved AND NOT row_options MATCHES "delayed|fair")
      string(REPLACE "Matches" "IsProved" name "${name}")
      add_test("${name}" "${cmake}" "-Dsimrel=${simrel}" "-Dcorpus=${folder}" ${definitions}
               -P "${source}/tests/corpus/prove_row.cmake")
      set_tests_properties("${name}" PROPERTIES LABELS corpus TIMEOUT 600)
    endif()
  endforeach()
endfunction()

add_rows("${corpus}/expected.tsv" "${corpus}")
if(EXISTS "${corpus}/../cases/preorders.tsv")
  add_rows("${corpus}/../cases/preorders.tsv" "${corpus}/..")
else()
  add_skipped(Corpus.MatchesCases "${corpus}/../cases")
endif()
