find_package(Boost REQUIRED CONFIG)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(TBB REQUIRED)
find_package(Threads REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
find_path(utfcpp_headers utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
pkg_check_modules(cgraph REQUIRED IMPORTED_TARGET libcgraph)
pkg_check_modules(gvc REQUIRED IMPORTED_TARGET libgvc)
pkg_check_modules(nauty REQUIRED IMPORTED_TARGET nauty)

add_library(pebblewalk_mpi INTERFACE)
if(PEBBLEWALK_MPI STREQUAL "AUTO")
  pkg_check_modules(mpi QUIET IMPORTED_TARGET ompi-c)
elseif(PEBBLEWALK_MPI)
  pkg_check_modules(mpi REQUIRED IMPORTED_TARGET ompi-c)
endif()
if(PEBBLEWALK_MPI AND mpi_FOUND)
  target_link_libraries(pebblewalk_mpi INTERFACE PkgConfig::mpi)
  target_compile_definitions(pebblewalk_mpi INTERFACE PEBBLEWALK_WITH_MPI OMPI_SKIP_MPICXX)
  set_target_properties(pebblewalk_mpi PROPERTIES HAS_MPI yes)
endif()

# docs/architecture.md says which folders each may use.
pebblewalk_part(support
  Boost::headers fmt::fmt nlohmann_json::nlohmann_json TBB::tbb Threads::Threads ZLIB::ZLIB)
target_include_directories(pebblewalk_support SYSTEM PRIVATE "${utfcpp_headers}")
pebblewalk_part(model ASSERTS)
pebblewalk_part(algorithms)
pebblewalk_part(pair ASSERTS Boost::headers)
pebblewalk_part(check)
pebblewalk_part(records ASSERTS fmt::fmt nlohmann_json::nlohmann_json)
pebblewalk_part(graphs fmt::fmt nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::cgraph)
pebblewalk_part(search ASSERTS Boost::headers fmt::fmt nlohmann_json::nlohmann_json
  PkgConfig::nauty TBB::tbb pebblewalk_mpi)
pebblewalk_part(render fmt::fmt PkgConfig::gvc ZLIB::ZLIB)
include(../cmake/viewer.cmake)
pebblewalk_embed_viewer(pebblewalk_render)
pebblewalk_part(api fmt::fmt nlohmann_json::nlohmann_json)
pebblewalk_part(cli CLI11::CLI11)
# To optimise CLI11 takes seconds, and gains a command microseconds.
target_compile_options(pebblewalk_cli PRIVATE -Og)
target_compile_definitions(pebblewalk_cli PRIVATE PEBBLEWALK_VERSION="${PROJECT_VERSION}")

# The C headers of nauty and Graphviz take short names such as `set` and `port`.
set_source_files_properties(
  search/enumerate/symmetry.cpp graphs/formats/dot/dot.cpp render/layout/graphviz.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(pebblewalk_program main.cpp)
pebblewalk_link_parts(pebblewalk_program)
set_target_properties(pebblewalk_program PROPERTIES
  OUTPUT_NAME pebblewalk RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# Only python/backend.py asks for this. It names the headers of its own interpreter, and nothing
# else here looks for Python, so the other targets build even after that interpreter is gone.
if(PEBBLEWALK_PYTHON_HEADERS)
  find_path(pybind11_headers pybind11/pybind11.h REQUIRED)
  file(GLOB sources CONFIGURE_DEPENDS python/*.cpp)
  add_library(pebblewalk_python MODULE EXCLUDE_FROM_ALL module.cpp ${sources})
  target_include_directories(pebblewalk_python
    SYSTEM PRIVATE "${PEBBLEWALK_PYTHON_HEADERS}" "${pybind11_headers}")
  pebblewalk_link_parts(pebblewalk_python)
  target_compile_definitions(pebblewalk_python PRIVATE PEBBLEWALK_VERSION="${PROJECT_VERSION}")
  target_compile_options(pebblewalk_python PRIVATE -fvisibility=hidden)
  # Nothing else that the interpreter loads may replace a function of ours.
  file(CONFIGURE OUTPUT exports.txt CONTENT "{ global: PyInit__engine; local: *; };\n")
  target_link_options(pebblewalk_python
    PRIVATE "LINKER:--version-script=${CMAKE_CURRENT_BINARY_DIR}/exports.txt" LINKER:--as-needed)
  # A search path of its own would override the interpreter's, by which conda finds a newer libstdc++.
  set_target_properties(pebblewalk_python PROPERTIES SKIP_BUILD_RPATH ON
    PREFIX "" OUTPUT_NAME _engine LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/python")
endif()
