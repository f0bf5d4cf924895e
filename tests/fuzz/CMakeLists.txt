# The readers and the little that they need, built again with libFuzzer's coverage. Needs clang.
set(core ${PROJECT_SOURCE_DIR}/core)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${core}/io/*.cpp ${core}/support/*.cpp ${core}/narration/*.cpp)
foreach(name model/expression model/formula model/function model/model model/model_functions
             model/notation model/operation model/validate numeric/interval)
  list(APPEND sources ${core}/${name}.cpp)
endforeach()

find_package(nlohmann_json 3 REQUIRED)
add_library(cota_fuzzed STATIC ${sources})
target_include_directories(cota_fuzzed PUBLIC ${core} ${core}/include)
target_link_libraries(cota_fuzzed PRIVATE nlohmann_json::nlohmann_json)
target_compile_definitions(cota_fuzzed PUBLIC _GLIBCXX_ASSERTIONS)
target_compile_options(cota_fuzzed PUBLIC -O1 -gline-tables-only -fno-sanitize-recover=all
                                          -fsanitize=fuzzer-no-link,address,undefined)
target_link_options(cota_fuzzed PUBLIC -fsanitize=fuzzer,address,undefined)

add_custom_target(fuzzers)
file(GLOB targets CONFIGURE_DEPENDS *.cpp)
foreach(source ${targets})
  cmake_path(GET source STEM name)
  add_executable(fuzz-${name} ${source})
  target_link_libraries(fuzz-${name} PRIVATE cota_fuzzed)
  add_dependencies(fuzzers fuzz-${name})
endforeach()
