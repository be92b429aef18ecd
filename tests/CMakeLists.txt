find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
include(GoogleTest)

# What the tests run is in check/, and has the library with assertions.
set(checked "${PROJECT_BINARY_DIR}/check")
get_property(parts GLOBAL PROPERTY PEBBLEWALK_TESTED_PARTS)
add_library(tested SHARED)
target_link_libraries(tested PUBLIC ${parts})
target_link_options(tested PRIVATE LINKER:-Bsymbolic-functions)
set_target_properties(tested PROPERTIES LINKER_LANGUAGE CXX LIBRARY_OUTPUT_DIRECTORY "${checked}")
add_custom_target(tests)

# Makes the program check/<path>. Further arguments are its sources.
function(pebblewalk_tested_program target path)
  cmake_path(GET path FILENAME name)
  cmake_path(GET path PARENT_PATH folder)
  add_executable(${target} ${ARGN})
  target_link_libraries(${target} PRIVATE tested)
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY "${checked}/${folder}")
  add_dependencies(tests ${target})
endfunction()

# Makes the program check/<target>. Further arguments are the folders of its tests.
function(pebblewalk_tests target optimisation)
  list(TRANSFORM ARGN APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  pebblewalk_tested_program(${target} ${target} ${sources})
  target_include_directories(${target} PRIVATE .)
  target_compile_definitions(${target} PRIVATE PEBBLEWALK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_compile_options(${target} PRIVATE ${optimisation})
  target_link_libraries(${target} PRIVATE GTest::gmock_main rapidcheck)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    NO_PRETTY_VALUES PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1")
endfunction()

# Optimising GoogleTest's macros takes longer than the tests do, but brute force takes longer still.
pebblewalk_tests(test_core -O0 core)
pebblewalk_tests(test_rest -O0 api graphs render search)
pebblewalk_tests(test_differential -O2 differential)

# The programs that the command tests run.
pebblewalk_tested_program(tested_program pebblewalk "${PROJECT_SOURCE_DIR}/src/main.cpp")
pebblewalk_tested_program(tested_spin_instances spin_instances $<TARGET_OBJECTS:spin_listing>)
pebblewalk_tested_program(tested_faulty_tandem programs/faulty_tandem $<TARGET_OBJECTS:faults>)
file(GLOB relay_sources "${PROJECT_SOURCE_DIR}/src/algorithms/relay/*pp")
add_custom_command(OUTPUT faulty_relay.cpp DEPENDS faulty_relay.py ${relay_sources}
  COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/faulty_relay.py" faulty_relay.cpp)
pebblewalk_tested_program(faulty_relay programs/faulty_relay "${CMAKE_CURRENT_BINARY_DIR}/faulty_relay.cpp")
target_compile_options(faulty_relay PRIVATE -O0)
set_target_properties(faulty_relay PROPERTIES UNITY_BUILD OFF)
foreach(example ring treasure explorer rendezvous)
  list(APPEND programs "${PROJECT_SOURCE_DIR}/examples/${example}/${example}.cpp")
endforeach()
file(GLOB more_programs CONFIGURE_DEPENDS programs/*.cpp)
foreach(source IN LISTS programs more_programs)
  cmake_path(GET source STEM name)
  pebblewalk_tested_program(${name} programs/${name} "${source}")
  set_target_properties(${name} PROPERTIES UNITY_BUILD OFF)
endforeach()

file(GLOB command_tests CONFIGURE_DEPENDS cli/test_*.py)
foreach(script IN LISTS command_tests)
  cmake_path(GET script STEM name)
  add_test(NAME cli.${name} COMMAND Python3::Interpreter -B -m unittest ${name}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/cli")
  set_tests_properties(cli.${name} PROPERTIES ENVIRONMENT
    "CXX=${CMAKE_CXX_COMPILER};PEBBLEWALK=$<TARGET_FILE:tested_program>;PEBBLEWALK_WITH_MPI=$<TARGET_PROPERTY:pebblewalk_mpi,HAS_MPI>")
endforeach()
# The longest start first.
set_tests_properties(cli.test_long_searches cli.test_mistakes cli.test_spin PROPERTIES COST 100)

# For the test of the layout: the object files of each part, a line for each part.
list(TRANSFORM parts REPLACE ".+" "$<TARGET_OBJECTS:\\0>\n" OUTPUT_VARIABLE objects)
list(JOIN objects "" objects)
file(GENERATE OUTPUT "${checked}/objects.txt" CONTENT "${objects}")
