find_package(benchmark REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_executable(bench_simulate simulate.cpp)
pebblewalk_link_parts(bench_simulate)
target_link_libraries(bench_simulate PRIVATE benchmark::benchmark_main)

# The tests link these two as well.
file(GLOB tandem_sources "${PROJECT_SOURCE_DIR}/src/algorithms/tandem/*pp")
add_custom_command(OUTPUT faulty_tandem.cpp DEPENDS faulty_tandem.py ${tandem_sources}
  COMMAND Python3::Interpreter -B "${CMAKE_CURRENT_SOURCE_DIR}/faulty_tandem.py" faulty_tandem.cpp)
add_library(faults OBJECT "${CMAKE_CURRENT_BINARY_DIR}/faulty_tandem.cpp")
add_library(spin_listing OBJECT spin/instances.cpp)
foreach(objects faults spin_listing)
  target_include_directories(${objects}
    PRIVATE "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/src")
  set_target_properties(${objects} PROPERTIES UNITY_BUILD OFF)
endforeach()

add_executable(faulty_tandem $<TARGET_OBJECTS:faults>)
target_link_libraries(faulty_tandem PRIVATE pebblewalk::pebblewalk)
set_target_properties(faulty_tandem PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/programs")

add_executable(spin_instances $<TARGET_OBJECTS:spin_listing>)
target_link_libraries(spin_instances PRIVATE pebblewalk::pebblewalk)
set_target_properties(spin_instances PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

add_custom_target(benchmarks DEPENDS bench_simulate faulty_tandem spin_instances)
