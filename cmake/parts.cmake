# Each folder of src/ is a part, and is compiled once for the program, the library, the Python module
# and the tests. Only a part with assertions is compiled a second time, for the tests.

function(pebblewalk_objects target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/${folder}/*.cpp")
  add_library(${target} OBJECT EXCLUDE_FROM_ALL ${sources})
  target_include_directories(${target}
    PUBLIC "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/src")
  target_link_libraries(${target} PUBLIC ${ARGN})
endfunction()

# Makes pebblewalk_<folder>. Further arguments are ASSERTS, if it calls `invariant`, and the other
# people's libraries that it uses.
function(pebblewalk_part folder)
  cmake_parse_arguments(part ASSERTS "" "" ${ARGN})
  set(tested pebblewalk_${folder})
  pebblewalk_objects(pebblewalk_${folder} ${folder} ${part_UNPARSED_ARGUMENTS})
  if(part_ASSERTS AND PEBBLEWALK_TESTS AND PEBBLEWALK_ASSERTIONS STREQUAL "TESTS")
    set(tested pebblewalk_${folder}_asserting)
    pebblewalk_objects(${tested} ${folder} ${part_UNPARSED_ARGUMENTS})
    target_compile_definitions(${tested} PUBLIC PEBBLEWALK_ASSERTIONS)
  endif()
  set_property(GLOBAL APPEND PROPERTY PEBBLEWALK_PARTS pebblewalk_${folder})
  set_property(GLOBAL APPEND PROPERTY PEBBLEWALK_TESTED_PARTS ${tested})
endfunction()

function(pebblewalk_link_parts target)
  get_property(parts GLOBAL PROPERTY PEBBLEWALK_PARTS)
  target_link_libraries(${target} PRIVATE ${parts})
endfunction()
