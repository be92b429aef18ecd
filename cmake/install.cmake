include(CMakePackageConfigHelpers)

add_executable(write_help tools/write_help.cpp)
pebblewalk_link_parts(write_help)
target_compile_definitions(write_help PRIVATE PEBBLEWALK_VERSION="${PROJECT_VERSION}")
add_custom_command(OUTPUT pebblewalk.1 pebblewalk.bash COMMAND write_help pebblewalk.1 pebblewalk.bash
  DEPENDS write_help)
add_custom_target(help_files ALL DEPENDS pebblewalk.1 pebblewalk.bash)
add_custom_target(installable DEPENDS pebblewalk_program pebblewalk help_files)

install(TARGETS pebblewalk_program)
install(TARGETS pebblewalk EXPORT pebblewalk)
install(DIRECTORY include/pebblewalk TYPE INCLUDE)
install(FILES "${PROJECT_BINARY_DIR}/pebblewalk.1" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${PROJECT_BINARY_DIR}/pebblewalk.bash" RENAME pebblewalk
  DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/pebblewalk")
install(EXPORT pebblewalk NAMESPACE pebblewalk:: FILE pebblewalk-config.cmake
  DESTINATION "${package_folder}")
# Every release keeps the interface of those before it.
write_basic_package_version_file(pebblewalk-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/pebblewalk-config-version.cmake" DESTINATION "${package_folder}")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The pebblewalk maintainers")
set(CPACK_PACKAGE_DESCRIPTION
  "A simulator and exhaustive verifier for mobile-agent algorithms,\nas a command and a C++20 library.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++, nauty")
set(CPACK_STRIP_FILES ON)
include(CPack)
