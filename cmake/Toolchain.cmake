# How Margay is compiled and linked, in each kind of build.

find_package(absl REQUIRED)
find_package(Threads REQUIRED)
find_library(CADICAL_LIBRARY libcadical.a REQUIRED)
find_library(GMP_ARCHIVE libgmp.a REQUIRED)

# Loading two dozen shared libraries would take longer than proving a small theorem.
get_directory_property(imported IMPORTED_TARGETS)
list(FILTER imported INCLUDE REGEX "^absl::")
foreach(target IN LISTS imported)
  get_target_property(shared ${target} IMPORTED_LOCATION_NONE)
  string(REGEX REPLACE "\\.so[.0-9]*$" ".a" archive "${shared}")
  if(shared AND EXISTS "${archive}")
    set_target_properties(${target} PROPERTIES IMPORTED_LOCATION_NONE ${archive})
  endif()
endforeach()

if(MARGAY_SANITIZE)
  # With assertions. -Og compiles in about half the time of -O2.
  set(CMAKE_CXX_FLAGS_RELEASE "-Og -g1 -D_GLIBCXX_ASSERTIONS")
  # UBSan's checks of pointers would add half to that, for faults that AddressSanitizer finds too.
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                      -fno-sanitize=null,object-size,pointer-overflow,vptr,alignment
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

# Debian has mimalloc only as a shared library, and the sanitizers bring their own allocator.
function(margay_link_allocator target)
  if(MARGAY_STATIC)
    target_compile_definitions(${target} PRIVATE MARGAY_USES_QUICK_HEAP)
  elseif(NOT MARGAY_SANITIZE)
    find_package(mimalloc REQUIRED)
    target_link_libraries(${target} PRIVATE mimalloc)
    target_compile_definitions(${target} PRIVATE MARGAY_USES_MIMALLOC)
  endif()
endfunction()

function(margay_link_runtime target)
  if(MARGAY_STATIC)
    target_link_options(${target} PRIVATE -static)
  elseif(NOT MARGAY_SANITIZE)
    # Symbols that are bound lazily would be bound again in every worker.
    target_link_options(${target} PRIVATE -static-libstdc++ -static-libgcc LINKER:-z,now
                                          LINKER:--gc-sections,--as-needed,-z,pack-relative-relocs)
  endif()
endfunction()

# With -DCMAKE_UNITY_BUILD=ON each folder is one translation unit, which builds from scratch several
# times faster. That is why names in anonymous namespaces must be unique within a folder.
function(margay_unity_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    get_filename_component(folder ${source} DIRECTORY)
    get_filename_component(group ${folder} NAME)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
if(CMAKE_UNITY_BUILD AND CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  add_compile_options(-Wno-subobject-linkage)  # It takes each included source for a header.
endif()

# Parsing these again for each folder would be a third of the build. The linter goes without, so it
# still finds an include that is missing.
set(MARGAY_COMMON_HEADERS
    <algorithm> <array> <deque> <functional> <map> <memory> <optional> <set> <span> <stdexcept>
    <string> <unordered_map> <unordered_set> <variant> <vector>
    <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h>
    <absl/container/inlined_vector.h> <absl/functional/function_ref.h> <absl/strings/str_cat.h>
    <absl/strings/str_join.h>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_DISABLE_PRECOMPILE_HEADERS)
  # Abseil silences this false alarm itself, but GCC forgets that in a precompiled header.
  add_compile_options(-Wno-array-bounds)
endif()
file(CONFIGURE OUTPUT common_headers.cpp CONTENT "")
add_library(common_headers OBJECT ${PROJECT_BINARY_DIR}/common_headers.cpp)
target_precompile_headers(common_headers PRIVATE ${MARGAY_COMMON_HEADERS})
