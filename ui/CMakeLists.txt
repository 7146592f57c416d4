file(GLOB_RECURSE ui_sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(slidestar_ui STATIC ${ui_sources})
slidestar_target(slidestar_ui)
set_target_properties(slidestar_ui PROPERTIES AUTOMOC ON POSITION_INDEPENDENT_CODE ON)
target_link_libraries(slidestar_ui PUBLIC slidestar_study Qt6::Widgets PRIVATE Qt6::Svg Qt6::Charts Qt6::PrintSupport)
if(TARGET Qt6::DBus AND UNIX AND NOT APPLE) # for the desktop's choice of light or dark
    target_link_libraries(slidestar_ui PUBLIC Qt6::DBus)
endif()
slidestar_optimise(slidestar_ui 1)

set(resources ${slidestar_SOURCE_DIR}/resources)
file(GLOB embedded CONFIGURE_DEPENDS
    ${resources}/icons/*.svg ${resources}/pictures/*.svg ${resources}/scripts/*.lua ${resources}/*.qss
    ${resources}/lessons/*.toml)
qt_add_resources(slidestar_ui resources PREFIX / BASE ${resources} FILES ${embedded})
