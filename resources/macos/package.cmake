# A disk image with Slidestar.app, which carries Qt and Lua inside it.
set(CPACK_GENERATOR DragNDrop)
set(CPACK_STRIP_FILES OFF) # stripping would break the signature
if(SLIDESTAR_WINDOW)
    find_program(MACDEPLOYQT NAMES macdeployqt6 macdeployqt REQUIRED
        HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} ${QT6_INSTALL_PREFIX}/lib/qt6/bin)
    # The terminal program goes in too, so that it finds the same libraries. Apple's processors run only signed
    # code; a signature with no identity is enough.
    install(PROGRAMS $<TARGET_FILE:slidestar-cli> DESTINATION Slidestar.app/Contents/MacOS)
    install(CODE "set(tool \"${MACDEPLOYQT}\")")
    install(CODE [[
        set(app "$ENV{DESTDIR}${CMAKE_INSTALL_PREFIX}/Slidestar.app")
        execute_process(COMMAND "${tool}" "${app}" "-executable=${app}/Contents/MacOS/slidestar-cli" -codesign=-
            COMMAND_ERROR_IS_FATAL ANY)
    ]])
endif()
