# What the desktop needs beside the programs. Icons, pictures and examples are inside the window's binary.
set(id org.slidestar.Slidestar)
install(FILES slidestar.6 DESTINATION ${CMAKE_INSTALL_MANDIR}/man6)
install(FILES slidestar.6 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME slidestar-cli.1)
install(FILES ../README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY ../docs scripts DESTINATION ${CMAKE_INSTALL_DOCDIR})
if(SLIDESTAR_WINDOW)
    install(FILES ${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES ${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES icons/slidestar.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps RENAME ${id}.svg)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Slidestar project")
set(CPACK_PACKAGE_DESCRIPTION "Play by hand, watch the shortest solution, and compare A* heuristics.
Includes slidestar-cli, and the solver as the CMake package slidestar::core.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins are loaded at run time, so dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter, qt6-image-formats-plugins")
include(CPack)
