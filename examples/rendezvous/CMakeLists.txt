cmake_minimum_required(VERSION 3.25)
project(rendezvous LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# Uses an installed pebblewalk if there is one, and otherwise fetches and builds it.
set(PEBBLEWALK_URL "${CMAKE_CURRENT_SOURCE_DIR}/../.." CACHE STRING "A git URL of pebblewalk")
include(FetchContent)
FetchContent_Declare(pebblewalk GIT_REPOSITORY "${PEBBLEWALK_URL}" GIT_TAG HEAD FIND_PACKAGE_ARGS 0.2)
FetchContent_MakeAvailable(pebblewalk)

add_executable(rendezvous rendezvous.cpp)
target_link_libraries(rendezvous PRIVATE pebblewalk::pebblewalk)
