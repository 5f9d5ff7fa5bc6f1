# cmake -DROOT=SOURCE_ROOT -P TrustedIncludes.cmake
#
# Fails if trusted/ reaches out of itself. The include paths alone would let a relative path, an
# absolute one or a symbolic link through.
file(GLOB_RECURSE files ${ROOT}/trusted/*)
foreach(file IN LISTS files)
  if(IS_SYMLINK ${file})
    message(FATAL_ERROR "${file}: trusted/ may hold no symbolic link")
  endif()
  file(STRINGS ${file} includes REGEX "^[ \t]*#[ \t]*include")
  foreach(line IN LISTS includes)
    if(line MATCHES "\\.\\." OR NOT line MATCHES "^#include (\"(embedded/)?trusted/|<[a-z])")
      message(FATAL_ERROR "${file}: trusted/ may include nothing from outside itself: ${line}")
    endif()
  endforeach()
endforeach()
