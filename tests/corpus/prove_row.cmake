# As check_row.cmake, but the counts are those that the proved checker verifies. Where the row has a
# reduction, the checker verifies that too.
cmake_minimum_required(VERSION 3.25)

if(options STREQUAL "-")
  set(options "")
endif()
separate_arguments(arguments UNIX_COMMAND "${options}")
cmake_path(GET simrel PARENT_PATH programs)
set(ENV{PATH} "${programs}:$ENV{PATH}")
execute_process(COMMAND mktemp -d OUTPUT_VARIABLE scratch OUTPUT_STRIP_TRAILING_WHITESPACE
                COMMAND_ERROR_IS_FATAL ANY)

# Runs simrel, and then the commands that its note gives. Sets `verdict` to the checker's JSON.
function(prove command)
  execute_process(COMMAND simrel ${command} ${corpus}/${file} ${arguments} ${ARGN} --certificate proof.json
                  WORKING_DIRECTORY ${scratch} OUTPUT_QUIET ERROR_VARIABLE notes RESULT_VARIABLE failed)
  set(check "simrel-check '${corpus}/${file}' proof.json")
  if(notes MATCHES "to check the certificate:\n(.*simrel-check [^\n]*)")
    set(check "${CMAKE_MATCH_1}")
  endif()
  if(NOT failed)
    execute_process(COMMAND sh -c "${check} --proved --json" WORKING_DIRECTORY ${scratch}
                    OUTPUT_VARIABLE verdict RESULT_VARIABLE failed)
  endif()
  if(failed)
    file(REMOVE_RECURSE ${scratch})
    message(FATAL_ERROR "${command} ${file} ${options}: ${notes}${verdict}")
  endif()
  message(STATUS ${verdict})
  set(verdict "${verdict}" PARENT_SCOPE)
endfunction()

function(expect key expected)
  string(JSON actual GET "${verdict}" ${key})
  if(NOT actual STREQUAL expected)
    message(SEND_ERROR "${file} ${options}: ${key} is ${actual}, but should be ${expected}")
  endif()
endfunction()

prove(preorder)
expect(classes "${classes}")
expect(class_pairs "${class_pairs}")
if(DEFINED states)
  expect(states "${states}")
  expect(state_pairs "${state_pairs}")
endif()
if(DEFINED reduced_states AND NOT reduced_states STREQUAL "-")
  prove(reduce -o reduced.aut)
  expect(holds ON)
endif()
file(REMOVE_RECURSE ${scratch})
