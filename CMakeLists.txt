cmake_minimum_required(VERSION 3.21)
project(Cota VERSION 0.1.0 DESCRIPTION "Global optimization, step by step" LANGUAGES CXX)

option(COTA_GUI "Build the window, which needs Qt 6" ${PROJECT_IS_TOP_LEVEL})
option(COTA_TESTS "Build the tests and the benchmark" OFF)
option(COTA_FUZZ "Build the fuzz targets, which need clang" OFF)
option(COTA_WERROR "Treat warnings as errors" OFF)
set(COTA_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

list(PREPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(MSVC)
  add_compile_options(/W3 /utf-8 /fp:precise)
else()
  # Outward rounding relies on each operation being rounded as written, so nothing may be fused.
  add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                      -ffp-contract=off $<$<BOOL:${COTA_WERROR}>:-Werror>)
endif()
if(COTA_SANITIZE)
  add_compile_options(-fsanitize=${COTA_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${COTA_SANITIZE})
endif()

add_subdirectory(core)
# A project that fetches Cota wants only the library.
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(app/cli)
endif()

if(COTA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(COTA_FUZZ)
  add_subdirectory(tests/fuzz)
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
endif()
