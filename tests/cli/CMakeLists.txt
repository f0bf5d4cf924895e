add_executable(cota-example ${PROJECT_SOURCE_DIR}/examples/api/main.cpp)
target_link_libraries(cota-example PRIVATE Cota::core)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(test-cli ${sources})
target_link_libraries(test-cli PRIVATE cota_testing)
target_compile_definitions(test-cli PRIVATE COTA_BIN_DIR="$<TARGET_FILE_DIR:cota>")
add_dependencies(test-cli cota cota-example)
add_test(NAME cli COMMAND test-cli)
