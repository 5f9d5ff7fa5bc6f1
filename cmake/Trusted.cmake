# Keeps trusted/ closed: it may include and link nothing of the project but itself.

# margay_seal_trusted(PROGRAM) fails if PROGRAM links a layer from outside trusted/, and has every
# build look at the includes of that folder first.
function(margay_seal_trusted program)
  set(waiting ${program})
  while(waiting)
    list(POP_FRONT waiting target)
    get_target_property(libraries ${target} LINK_LIBRARIES)
    foreach(library IN LISTS libraries)
      if(TARGET ${library})
        get_target_property(folder ${library} MARGAY_FOLDER)
        if(folder MATCHES "^trusted/")
          list(APPEND waiting ${library})
        elseif(folder)
          message(FATAL_ERROR "${target} is trusted, and so may not use ${folder}/")
        endif()
      endif()
    endforeach()
  endwhile()

  set(script ${PROJECT_SOURCE_DIR}/cmake/TrustedIncludes.cmake)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/trusted/*)
  add_custom_command(OUTPUT trusted.checked
                     COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${script}
                     COMMAND ${CMAKE_COMMAND} -E touch trusted.checked
                     DEPENDS ${script} ${files}
                     COMMENT "Checking the includes of trusted/")
  add_custom_target(trusted_includes DEPENDS trusted.checked)
  add_dependencies(problem trusted_includes)
  add_dependencies(check trusted_includes)
endfunction()
