# margay_embed(TARGET FILE) lets TARGET write `#include "embedded/FILE.inc"` where it wants the text
# of FILE, a path from the source root, as a string literal.
function(margay_embed target file)
  set(source ${PROJECT_SOURCE_DIR}/${file})
  set(root ${PROJECT_BINARY_DIR}/generated/${target})
  file(READ ${source} text)
  file(CONFIGURE OUTPUT ${root}/embedded/${file}.inc CONTENT "R\"embedded(@text@)embedded\"" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  target_include_directories(${target} PRIVATE ${root})
endfunction()
