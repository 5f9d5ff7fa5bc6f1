file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_executable(margay_tests main.cpp ${test_sources} ${support_sources})
margay_unity_by_folder(margay_tests ${test_sources} ${support_sources})
target_include_directories(margay_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(margay_tests PRIVATE MARGAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                MARGAY_BINARY="$<TARGET_FILE:margay>")
target_compile_options(margay_tests PRIVATE -O0)
target_precompile_headers(margay_tests PRIVATE ${MARGAY_COMMON_HEADERS} <doctest/doctest.h>)
set_source_files_properties(main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
target_link_libraries(margay_tests PRIVATE cli)
add_dependencies(margay_tests margay margay-check)

# Each folder of tests is one test to CTest, so that folders run side by side.
function(margay_test_areas result)
  list(TRANSFORM ARGN REPLACE "^.*/([^/]+)/[^/]+$" "\\1" OUTPUT_VARIABLE areas)
  list(REMOVE_DUPLICATES areas)
  set(${result} ${areas} PARENT_SCOPE)
endfunction()

margay_test_areas(areas ${test_sources})
foreach(area IN LISTS areas)
  add_test(NAME ${area} COMMAND margay_tests --source-file=*/tests/${area}/*)
  set_tests_properties(${area} PROPERTIES TIMEOUT 900 FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()

# Debian's Python, since that is the one that has Debian's libraries.
file(GLOB python_tests CONFIGURE_DEPENDS */test_*.py)
margay_test_areas(areas ${python_tests})
foreach(area IN LISTS areas)
  add_test(NAME ${area} COMMAND /usr/bin/python3 -m unittest discover
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/${area})
  set_tests_properties(${area} PROPERTIES TIMEOUT 900 LABELS python
                                          ENVIRONMENT MARGAY_BUILD=${PROJECT_BINARY_DIR})
endforeach()

# Fuzzing needs Clang. The targets are compiled in every build, so that they keep up with the code.
file(GLOB fuzzers CONFIGURE_DEPENDS fuzz/*_fuzzer.cpp)
add_library(fuzzers OBJECT ${fuzzers})
set_target_properties(fuzzers PROPERTIES UNITY_BUILD OFF)
target_compile_options(fuzzers PRIVATE -O0)
target_link_libraries(fuzzers PRIVATE cli)
