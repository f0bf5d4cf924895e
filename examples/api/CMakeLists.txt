# A project of its own. It uses an installed Cota, or with -DCOTA_REPOSITORY=URL builds one.
cmake_minimum_required(VERSION 3.21)
project(CotaExample LANGUAGES CXX)

if(COTA_REPOSITORY)
  include(FetchContent)
  set(COTA_TAG main CACHE STRING "The branch, tag or commit of Cota")
  FetchContent_Declare(Cota GIT_REPOSITORY ${COTA_REPOSITORY} GIT_TAG ${COTA_TAG})
  FetchContent_MakeAvailable(Cota)
else()
  find_package(Cota REQUIRED)
endif()

add_executable(cota-example main.cpp)
target_link_libraries(cota-example PRIVATE Cota::core)
