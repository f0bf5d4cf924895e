file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(cota-benchmark ${sources})
target_include_directories(cota-benchmark PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_compile_definitions(cota-benchmark PRIVATE COTA_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                  COTA_PROGRAM="$<TARGET_FILE:cota>")
target_link_libraries(cota-benchmark PRIVATE cota_internal)
add_dependencies(cota-benchmark cota)
