# Why3 loads only a plugin that was compiled against its own build, so this is optional.
find_program(OCAMLFIND ocamlfind)
if(OCAMLFIND)
  execute_process(COMMAND ${OCAMLFIND} query why3 RESULT_VARIABLE lacks_why3 OUTPUT_QUIET ERROR_QUIET)
endif()
if(NOT OCAMLFIND OR lacks_why3)
  message(STATUS "Why3's OCaml library was not found, so its printer plugin is not built")
  return()
endif()

set(why3_plugin ${PROJECT_BINARY_DIR}/why3)
set(why3_thf_driver ${why3_plugin}/why3-thf.drv)
configure_file(integrations/why3/why3-thf.conf why3-thf.conf @ONLY)
foreach(file margay_thf.ml why3-thf.drv)
  configure_file(integrations/why3/${file} why3/${file} COPYONLY)
endforeach()
add_custom_command(OUTPUT ${why3_plugin}/margay_thf.cmxs
                   COMMAND ${OCAMLFIND} ocamlopt -package why3 -shared -w +a-4-40-41-42-44-45-70
                           -o margay_thf.cmxs margay_thf.ml
                   DEPENDS ${why3_plugin}/margay_thf.ml
                   WORKING_DIRECTORY ${why3_plugin}
                   COMMENT "Building the printer plugin for Why3")
add_custom_target(why3_plugin ALL DEPENDS ${why3_plugin}/margay_thf.cmxs)
