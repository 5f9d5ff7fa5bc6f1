cmake_minimum_required(VERSION 3.25)
project(margay VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Higher-order theorem prover whose every proof is checked by Lambdapi")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers)

option(MARGAY_TESTS "Build the tests" ON)
option(MARGAY_STATIC "Link a binary that needs no shared library" OFF)
option(MARGAY_SANITIZE "Build with AddressSanitizer and UBSan" OFF)

include(cmake/Toolchain.cmake)
include(cmake/Layers.cmake)
include(cmake/Embed.cmake)
include(cmake/Trusted.cmake)

margay_layer(trusted/problem USES absl::flat_hash_map absl::flat_hash_set absl::strings
                                  ${GMP_ARCHIVE})
margay_layer(trusted/tptp USES problem absl::function_ref)
margay_layer(trusted/translate/modal USES tptp)
margay_layer(trusted/translate/logics USES tptp)
margay_layer(trusted/translate/dependent USES tptp)
margay_layer(trusted/translate USES modal logics dependent)
margay_layer(trusted/check USES absl::flat_hash_map absl::flat_hash_set absl::inlined_vector
                                absl::strings ${GMP_ARCHIVE})
margay_layer(trusted/statement USES problem check)
margay_layer(trusted/verdict USES statement translate absl::str_format)

margay_layer(kernel USES problem absl::inlined_vector absl::function_ref absl::span
                         absl::str_format)
margay_layer(calculus USES kernel)

margay_layer(certify/names USES kernel statement)
margay_layer(certify/elaborate USES calculus)
margay_layer(certify/lambdapi USES elaborate names)
margay_layer(certify/rocq USES elaborate names)
margay_layer(certify/tstp USES calculus names)
margay_layer(certify/graph USES names)
margay_layer(certify/dot USES graph)
margay_layer(certify/tables USES names)
margay_layer(certify/explain USES names)
margay_layer(certify/html USES explain graph)

margay_layer(prover/strategy USES absl::strings)
margay_layer(prover/engine USES kernel strategy)
margay_layer(prover/monomorphise USES kernel)
margay_layer(prover/relevance USES kernel strategy)
margay_layer(prover/invention USES calculus strategy)
margay_layer(prover/preprocess USES relevance invention)
margay_layer(prover/technique USES calculus strategy)
margay_layer(prover/clausify USES technique invention)
margay_layer(prover/simplify USES technique)
margay_layer(prover/generate USES clausify)
margay_layer(prover/sat USES technique)
margay_layer(prover/arithmetic USES calculus strategy)
margay_layer(prover/guidance USES kernel)
margay_layer(prover/search USES preprocess simplify generate sat arithmetic guidance engine)
margay_layer(prover/tableau USES preprocess engine)
margay_layer(prover/model USES engine ${CADICAL_LIBRARY})
margay_layer(prover/question USES elaborate)
margay_layer(prover/portfolio USES engine)
margay_layer(prover/solve USES monomorphise search tableau model question portfolio verdict
                               lambdapi rocq tstp dot tables html)
margay_layer(prover/cli USES solve Threads::Threads)

foreach(file base.lp base_stdlib.lp finite.lp)
  margay_embed(check trusted/axioms/${file})
  margay_embed(lambdapi trusted/axioms/${file})
endforeach()
margay_embed(check trusted/axioms/arithmetic.laws)
margay_embed(arithmetic trusted/axioms/arithmetic.laws)
foreach(file lambdapi.pkg rules.lp gdv.lp)
  margay_embed(lambdapi stdlib-lp/${file})
endforeach()
margay_embed(html certify/html/page.css)
margay_embed(portfolio prover/portfolio/schedule.tsv)
margay_embed(guidance prover/guidance/forest.txt)

set_source_files_properties(prover/cli/help.cpp trusted/program/main.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_DEFINITIONS MARGAY_VERSION="${PROJECT_VERSION}")

add_executable(margay prover/cli/main.cpp)
margay_link_allocator(margay)
margay_link_runtime(margay)
target_link_libraries(margay PRIVATE cli)

add_executable(margay-check trusted/program/main.cpp)
target_link_libraries(margay-check PRIVATE verdict Threads::Threads)
margay_link_runtime(margay-check)
margay_seal_trusted(margay-check)

add_executable(margay_examples benchmarks/tuning/examples.cpp)
target_link_libraries(margay_examples PRIVATE monomorphise search translate)

include(cmake/Install.cmake)

if(MARGAY_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
