find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Test LinguistTools)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(test-gui ${sources})
target_link_libraries(test-gui PRIVATE cota_testing cota_window Qt6::Test)
target_compile_definitions(test-gui PRIVATE COTA_GUI_PROGRAM="$<TARGET_FILE:cota-gui>"
                           COTA_LUPDATE="$<TARGET_FILE:Qt6::lupdate>")
add_dependencies(test-gui cota-gui)
add_test(NAME gui COMMAND test-gui)
