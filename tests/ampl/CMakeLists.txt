# AMPL's own solver library is the judge of our .nl and .sol files. It is no part of the product.
find_path(ASL_INCLUDE_DIR asl.h PATH_SUFFIXES ampl-netlib-solvers asl)
find_library(ASL_LIBRARY NAMES amplsolver asl)
if(NOT ASL_INCLUDE_DIR OR NOT ASL_LIBRARY)
  message(STATUS "The AMPL solver library was not found, so its tests are left out")
  return()
endif()

add_executable(test-ampl ampl_test.cpp solver_library.cpp)
target_include_directories(test-ampl SYSTEM PRIVATE ${ASL_INCLUDE_DIR})
target_link_libraries(test-ampl PRIVATE cota_testing ${ASL_LIBRARY} ${CMAKE_DL_LIBS})
add_test(NAME ampl COMMAND test-ampl)
