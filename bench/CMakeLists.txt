find_package(benchmark REQUIRED)

add_executable(bench_simulate simulate.cpp)
target_link_libraries(bench_simulate PRIVATE pebblewalk_io pebblewalk_simulate benchmark::benchmark_main)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
file(GLOB tandem_sources "${PROJECT_SOURCE_DIR}/src/algorithms/tandem/*.cpp")
add_custom_command(OUTPUT faulty_tandem.cpp DEPENDS faulty_tandem.py ${tandem_sources}
  COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/faulty_tandem.py" faulty_tandem.cpp)
add_executable(faulty_tandem "${CMAKE_CURRENT_BINARY_DIR}/faulty_tandem.cpp")
target_include_directories(faulty_tandem PRIVATE "${PROJECT_SOURCE_DIR}/src")
target_link_libraries(faulty_tandem PRIVATE pebblewalk::pebblewalk)
set_target_properties(faulty_tandem PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/programs" UNITY_BUILD OFF)

add_custom_target(benchmarks DEPENDS bench_simulate faulty_tandem)
