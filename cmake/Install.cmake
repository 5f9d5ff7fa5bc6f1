# What `cmake --install` and `cpack` deliver.
include(GNUInstallDirs)

add_custom_command(OUTPUT margay.1 margay.1.gz margay.bash
                   COMMAND margay --man-page > margay.1
                   COMMAND gzip -9nkf margay.1
                   COMMAND margay --completion > margay.bash
                   DEPENDS margay
                   COMMENT "Generating the man page and shell completion")
add_custom_target(manual ALL DEPENDS margay.1.gz margay.bash)

# The drop-ins find Margay through a link beside them, in the build tree as in an installation.
set(drop_ins ${CMAKE_INSTALL_LIBEXECDIR}/margay)
foreach(file eprover leo3 zipperposition drop-in.sh)
  configure_file(integrations/${file} libexec/margay/${file} COPYONLY)
endforeach()
file(CREATE_LINK ../../margay ${PROJECT_BINARY_DIR}/libexec/margay/margay SYMBOLIC)
file(CREATE_LINK eprover ${PROJECT_BINARY_DIR}/libexec/margay/eprover-ho SYMBOLIC)
file(RELATIVE_PATH way_to_margay ${CMAKE_INSTALL_FULL_LIBEXECDIR}/margay
     ${CMAKE_INSTALL_FULL_BINDIR}/margay)
set(staging ${PROJECT_BINARY_DIR}/to-install)
file(MAKE_DIRECTORY ${staging})
file(CREATE_LINK ${way_to_margay} ${staging}/margay SYMBOLIC)
file(CREATE_LINK eprover ${staging}/eprover-ho SYMBOLIC)

set(why3_driver ${PROJECT_SOURCE_DIR}/integrations/why3.drv)
configure_file(integrations/why3.conf why3.conf @ONLY)
include(cmake/Why3Plugin.cmake)
configure_file(cmake/InstallWhy3.cmake.in InstallWhy3.cmake @ONLY)

install(TARGETS margay margay-check)
install(PROGRAMS integrations/margay-dedukti TYPE BIN)
install(PROGRAMS integrations/eprover integrations/leo3 integrations/zipperposition
        DESTINATION ${drop_ins})
install(FILES integrations/drop-in.sh ${staging}/margay ${staging}/eprover-ho
        DESTINATION ${drop_ins})
install(SCRIPT ${PROJECT_BINARY_DIR}/InstallWhy3.cmake)
# The rest of stdlib-lp/ are links to the axioms.
install(FILES stdlib-lp/lambdapi.pkg stdlib-lp/rules.lp stdlib-lp/arithmetic.lp stdlib-lp/gdv.lp
        DESTINATION ${CMAKE_INSTALL_DATADIR}/margay/stdlib-lp)
install(DIRECTORY trusted/axioms/ DESTINATION ${CMAKE_INSTALL_DATADIR}/margay/stdlib-lp
        PATTERN *.lpo EXCLUDE)
install(DIRECTORY benchmarks/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/margay)
file(CREATE_LINK margay.1.gz ${staging}/margay-check.1.gz SYMBOLIC)
install(FILES ${PROJECT_BINARY_DIR}/margay.1.gz ${staging}/margay-check.1.gz
        DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/margay.bash RENAME margay
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
foreach(library libabsl libcadical libcxxopts libgmp nlohmann-json3)
  string(REGEX REPLACE "^lib" "" name ${library})
  install(FILES /usr/share/doc/${library}-dev/copyright OPTIONAL RENAME ${name}
          DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Margay maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS graphviz)
include(CPack)
