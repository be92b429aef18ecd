find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# Makes the program test_<folder> from tests/<folder>. Further arguments are the libraries it tests.
function(pebblewalk_tests folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_executable(test_${folder} ${sources})
  target_include_directories(test_${folder} PRIVATE .)
  target_compile_definitions(test_${folder} PRIVATE PEBBLEWALK_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # Optimising GoogleTest's macros takes longer than the tests do.
  target_compile_options(test_${folder} PRIVATE -O0)
  target_link_libraries(test_${folder} PRIVATE ${ARGN} GTest::gmock_main rapidcheck)
  gtest_discover_tests(test_${folder} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    NO_PRETTY_VALUES PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1")
endfunction()

pebblewalk_tests(core pebblewalk_algorithms pebblewalk_forecast pebblewalk_check)
pebblewalk_tests(io pebblewalk_io)
pebblewalk_tests(verify pebblewalk_theorems)
pebblewalk_tests(render pebblewalk_sweep pebblewalk_check)
pebblewalk_tests(api pebblewalk_cli)
pebblewalk_tests(differential pebblewalk_theorems)
# Brute force takes longer than optimising it does.
target_compile_options(test_differential PRIVATE -O2)

# Users' programs, which the command tests run.
foreach(example ring treasure explorer rendezvous)
  list(APPEND programs "${PROJECT_SOURCE_DIR}/examples/${example}/${example}.cpp")
endforeach()
file(GLOB more_programs CONFIGURE_DEPENDS programs/*.cpp)
foreach(source IN LISTS programs more_programs)
  cmake_path(GET source STEM name)
  add_executable(${name} "${source}")
  target_link_libraries(${name} PRIVATE pebblewalk::pebblewalk)
  set_target_properties(${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/programs" UNITY_BUILD OFF)
endforeach()

find_package(Python3 REQUIRED COMPONENTS Interpreter)
file(GLOB command_tests CONFIGURE_DEPENDS cli/test_*.py)
foreach(script IN LISTS command_tests)
  cmake_path(GET script STEM name)
  add_test(NAME cli.${name} COMMAND Python3::Interpreter -B -m unittest ${name}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/cli")
  set_tests_properties(cli.${name} PROPERTIES ENVIRONMENT
    "CXX=${CMAKE_CXX_COMPILER};PEBBLEWALK=$<TARGET_FILE:pebblewalk_program>;PEBBLEWALK_WITH_MPI=$<TARGET_PROPERTY:pebblewalk_verify,HAS_MPI>")
endforeach()
