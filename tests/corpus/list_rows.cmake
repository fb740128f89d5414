# Read by ctest, with `source`, `cmake` and `simrel` set.

set(corpus "${source}/../shared/corpus")
if(DEFINED ENV{SIMREL_CORPUS})
  set(corpus "$ENV{SIMREL_CORPUS}")
endif()

if(NOT IS_DIRECTORY "${corpus}")
  add_test(Corpus.Matches "${cmake}" -E echo "There is no corpus at ${corpus}; set SIMREL_CORPUS.")
  set_tests_properties(Corpus.Matches PROPERTIES
    LABELS corpus SKIP_REGULAR_EXPRESSION "There is no corpus")
  return()
endif()

file(STRINGS "${corpus}/expected.tsv" rows)
list(POP_FRONT rows header)
string(REPLACE "\t" ";" columns "${header}")
foreach(row IN LISTS rows)
  string(REPLACE "\t" ";" cells "${row}")
  set(definitions)
  foreach(column cell IN ZIP_LISTS columns cells)
    set(row_${column} "${cell}")
    list(APPEND definitions "-D${column}=${cell}")
  endforeach()
  string(REGEX REPLACE "-$" "" name "Corpus.Matches/${row_file}${row_options}")
  add_test("${name}" "${cmake}" "-Dsimrel=${simrel}" "-Dcorpus=${corpus}" ${definitions}
           -P "${source}/tests/corpus/check_row.cmake")
  set_tests_properties("${name}" PROPERTIES LABELS corpus TIMEOUT 600)
endforeach()
