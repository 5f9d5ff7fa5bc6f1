# What `cmake --install` and `cpack` deliver.
include(GNUInstallDirs)

add_custom_command(OUTPUT margay.1 margay.1.gz margay.bash
                   COMMAND margay --man-page > margay.1
                   COMMAND gzip -9nkf margay.1
                   COMMAND margay --completion > margay.bash
                   DEPENDS margay
                   COMMENT "Generating the man page and shell completion")
add_custom_target(manual ALL DEPENDS margay.1.gz margay.bash)

install(TARGETS margay)
install(DIRECTORY stdlib-lp DESTINATION ${CMAKE_INSTALL_DATADIR}/margay PATTERN *.lpo EXCLUDE)
install(DIRECTORY benchmarks/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/margay)
install(FILES ${PROJECT_BINARY_DIR}/margay.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/margay.bash RENAME margay
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Margay maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS graphviz)
include(CPack)
