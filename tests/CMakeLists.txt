file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(margay_tests main.cpp ${test_sources})
target_include_directories(margay_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(margay_tests PRIVATE MARGAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                MARGAY_BINARY="$<TARGET_FILE:margay>")
target_compile_options(margay_tests PRIVATE -O0)
target_link_libraries(margay_tests PRIVATE prover)
add_test(NAME unit COMMAND margay_tests)
