# The readers and the folders that they stand on, built again with libFuzzer's coverage. Needs clang.
set(core ${PROJECT_SOURCE_DIR}/core)
set(folders support numeric model narration io)
list(TRANSFORM folders REPLACE ".+" "${core}/\\0/*.cpp")
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folders})
list(APPEND sources ${core}/estimators/bound_factors.cpp)  # RLT's sentences multiply factors out.

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(nlohmann_json 3 REQUIRED)
add_library(cota_fuzzed STATIC ${sources})
target_include_directories(cota_fuzzed PUBLIC ${core} ${core}/include)
target_link_libraries(cota_fuzzed PRIVATE Eigen3::Eigen nlohmann_json::nlohmann_json)
target_compile_definitions(cota_fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(cota_fuzzed PUBLIC -O1 -gline-tables-only -fno-sanitize-recover=all
                                          -fsanitize=fuzzer-no-link,address,undefined)
target_link_options(cota_fuzzed PUBLIC -fsanitize=fuzzer,address,undefined)
# No reader reaches this file, and with the sanitizers its Eigen takes minutes to compile.
set_source_files_properties(${core}/numeric/dense.cpp PROPERTIES COMPILE_OPTIONS -fno-sanitize=all)

# So does this parser, if its functions are inlined into one another.
set_source_files_properties(${core}/io/lesson/query.cpp PROPERTIES COMPILE_OPTIONS -fno-inline)

add_custom_target(fuzzers)
file(GLOB targets CONFIGURE_DEPENDS *.cpp)
foreach(source ${targets})
  cmake_path(GET source STEM name)
  add_executable(fuzz-${name} ${source})
  target_link_libraries(fuzz-${name} PRIVATE cota_fuzzed)
  add_dependencies(fuzzers fuzz-${name})
endforeach()
