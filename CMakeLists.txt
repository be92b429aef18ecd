cmake_minimum_required(VERSION 3.25)
project(pebblewalk
  VERSION 0.2.0
  DESCRIPTION "Run and verify collision-free graph exploration by two agents with pebbles"
  LANGUAGES CXX)

option(PEBBLEWALK_TESTS "Build the tests and benchmarks" OFF)
option(PEBBLEWALK_FUZZ "Build the fuzzer; needs Clang" OFF)
option(PEBBLEWALK_WERROR "Treat warnings as errors" OFF)
option(PEBBLEWALK_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
set(PEBBLEWALK_ASSERTIONS TESTS CACHE STRING
  "Check the engine's invariants, which is slower: ON, OFF, or TESTS for only in what tests run")
set(PEBBLEWALK_MPI AUTO CACHE STRING "Use Open MPI: ON, OFF, or AUTO for where it is installed")
set(PEBBLEWALK_PYTHON_HEADERS "" CACHE PATH "The folder of Python.h, for the target pebblewalk_python")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(cmake/settings.cmake)
include(cmake/parts.cmake)
if(PEBBLEWALK_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
add_subdirectory(src)
if(PEBBLEWALK_FUZZ)
  add_subdirectory(fuzz)
endif()
include(cmake/library.cmake)
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
  # The C++ side of the comparison with the Coq proof.
  add_executable(proof_play EXCLUDE_FROM_ALL proof/compare/play.cpp)
  pebblewalk_link_parts(proof_play)
endif()

if(PEBBLEWALK_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
