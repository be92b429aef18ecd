# The parts, in the order in which they may use each other. The core comes first.
pebblewalk_part(support)
pebblewalk_part(model pebblewalk_support)
pebblewalk_part(algorithms pebblewalk_model)
pebblewalk_part(simulate pebblewalk_model)
pebblewalk_part(check pebblewalk_model)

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

pebblewalk_part(text nlohmann_json::nlohmann_json)
target_include_directories(pebblewalk_text SYSTEM PRIVATE "${utfcpp_headers}")
pebblewalk_part(threads TBB::tbb Threads::Threads)
pebblewalk_part(forecast pebblewalk_simulate Boost::headers)
pebblewalk_part(generators pebblewalk_model fmt::fmt)
pebblewalk_part(io pebblewalk_algorithms pebblewalk_generators pebblewalk_text
  pugixml::pugixml PkgConfig::cgraph ZLIB::ZLIB)

pebblewalk_part(verify pebblewalk_io pebblewalk_simulate pebblewalk_threads
  Boost::headers PkgConfig::nauty)
if(PEBBLEWALK_MPI STREQUAL "AUTO")
  pkg_check_modules(mpi QUIET IMPORTED_TARGET ompi-c)
elseif(PEBBLEWALK_MPI)
  pkg_check_modules(mpi REQUIRED IMPORTED_TARGET ompi-c)
endif()
if(PEBBLEWALK_MPI AND mpi_FOUND)
  target_link_libraries(pebblewalk_verify PUBLIC PkgConfig::mpi)
  target_compile_definitions(pebblewalk_verify PRIVATE PEBBLEWALK_WITH_MPI OMPI_SKIP_MPICXX)
  set_target_properties(pebblewalk_verify PROPERTIES HAS_MPI yes)
endif()
pebblewalk_part(hunt pebblewalk_verify)
pebblewalk_part(theorems pebblewalk_verify)

pebblewalk_part(render pebblewalk_model pebblewalk_text fmt::fmt PkgConfig::gvc ZLIB::ZLIB)
include(../cmake/viewer.cmake)
pebblewalk_embed_viewer(pebblewalk_render)
pebblewalk_part(sweep pebblewalk_forecast pebblewalk_io pebblewalk_render pebblewalk_threads)

pebblewalk_part(api pebblewalk_check pebblewalk_hunt pebblewalk_sweep pebblewalk_theorems)
pebblewalk_part(cli pebblewalk_api CLI11::CLI11)
target_compile_definitions(pebblewalk_cli PRIVATE PEBBLEWALK_VERSION="${PROJECT_VERSION}")

# The C headers of nauty and Graphviz take short names such as `set` and `port`.
set_source_files_properties(
  verify/enumerate/symmetry.cpp io/formats/dot/dot.cpp render/layout/graphviz.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(pebblewalk_program main.cpp)
target_link_libraries(pebblewalk_program PRIVATE pebblewalk_cli)
set_target_properties(pebblewalk_program PROPERTIES
  OUTPUT_NAME pebblewalk RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# Only python/backend.py asks for this. It names the headers of its own interpreter, and nothing
# else here looks for Python, so the other targets build even after that interpreter is gone.
if(PEBBLEWALK_PYTHON_HEADERS)
  find_path(pybind11_headers pybind11/pybind11.h REQUIRED)
  file(GLOB sources CONFIGURE_DEPENDS python/*.cpp)
  add_library(pebblewalk_python MODULE EXCLUDE_FROM_ALL ${sources})
  target_include_directories(pebblewalk_python
    SYSTEM PRIVATE "${PEBBLEWALK_PYTHON_HEADERS}" "${pybind11_headers}")
  target_link_libraries(pebblewalk_python PRIVATE pebblewalk_cli)
  target_compile_definitions(pebblewalk_python PRIVATE PEBBLEWALK_VERSION="${PROJECT_VERSION}")
  target_compile_options(pebblewalk_python PRIVATE -fvisibility=hidden)
  target_link_options(pebblewalk_python PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)
  # A search path of its own would override the interpreter's, by which conda finds a newer libstdc++.
  set_target_properties(pebblewalk_python PROPERTIES SKIP_BUILD_RPATH ON
    PREFIX "" OUTPUT_NAME _engine LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/python")
endif()
