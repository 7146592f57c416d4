set(id org.slidestar.Slidestar)
install(FILES linux/slidestar.6 DESTINATION ${CMAKE_INSTALL_MANDIR}/man6)
install(FILES linux/slidestar.6 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME slidestar-cli.1)
if(SLIDESTAR_WINDOW)
    install(FILES linux/${id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES linux/${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES icons/slidestar.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps RENAME ${id}.svg)
endif()

set(CPACK_GENERATOR DEB TGZ)

# The tarball runs where it is unpacked. An RPATH, unlike a RUNPATH, also serves what the libraries load.
set(CPACK_PACKAGE_FILE_NAME slidestar-${slidestar_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR})
foreach(program slidestar slidestar-cli)
    if(TARGET ${program})
        set_property(TARGET ${program} APPEND PROPERTY INSTALL_RPATH $ORIGIN/../lib/slidestar)
        target_link_options(${program} PRIVATE LINKER:--disable-new-dtags)
    endif()
endforeach()
# Every desktop has these, and its drivers and fonts need its own.
set(CPACK_SLIDESTAR_SYSTEMS_OWN ^ld-linux "^lib(c|m|dl|rt|pthread|resolv|stdc[+]+|gcc_s|z)[.]so"
    "^lib(X11|X11-xcb|xcb|wayland-[a-z]+|GL|GLX|EGL|GLdispatch|fontconfig|freetype|png16)[.]so")
carry_libraries(lib/slidestar platforms/xcb platforms/wayland platforms/wayland-generic
    wayland-shell-integration/xdg-shell wayland-decoration-client/bradient printsupport/cupsprintersupport
    platforminputcontexts/composeplatforminputcontextplugin platforminputcontexts/ibusplatforminputcontextplugin)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins are loaded at run time, so dpkg-shlibdeps cannot see them. Those for SVG have moved out of the library's package.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, qt6-svg-plugins | libqt6svg6 (<< 6.7)")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter, qt6-image-formats-plugins")
