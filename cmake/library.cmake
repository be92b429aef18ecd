# pebblewalk::pebblewalk is every part in one shared library. Its headers need only the standard
# library, so a program that uses it needs none of the development packages that it was built with.
include(GNUInstallDirs)

add_library(pebblewalk SHARED)
add_library(pebblewalk::pebblewalk ALIAS pebblewalk)
pebblewalk_link_parts(pebblewalk)
target_link_options(pebblewalk PRIVATE LINKER:--as-needed LINKER:-Bsymbolic-functions)
target_compile_features(pebblewalk PUBLIC cxx_std_20)
target_include_directories(pebblewalk PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(pebblewalk PROPERTIES LINKER_LANGUAGE CXX
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")
