find_package(CLI11 2 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(cota ${sources})
target_link_libraries(cota PRIVATE cota_internal CLI11::CLI11)
