# CPack runs this last before it packs. It copies in the licence texts of the libraries that the programs are
# built on, and of the files in `carried`.
cmake_minimum_required(VERSION 3.25)

# The Debian package that a file came from; empty if there is none.
function(package_of file result)
    file(REAL_PATH "${file}" file)
    string(REGEX REPLACE "^/usr" "" older_name "${file}")
    execute_process(COMMAND dpkg-query --search "${file}" "${older_name}" OUTPUT_VARIABLE owner ERROR_QUIET)
    string(REGEX MATCH "^[^:,]+" owner "${owner}")
    set(${result} "${owner}" PARENT_SCOPE)
endfunction()

cmake_path(GET CPACK_PACKAGING_INSTALL_PREFIX RELATIVE_PART prefix)
set(folder "${CPACK_TEMPORARY_DIRECTORY}/${prefix}/${CPACK_SLIDESTAR_LICENCE_FOLDER}")
file(MAKE_DIRECTORY "${folder}")
set(packages "")
set(others "")
foreach(file IN LISTS CPACK_SLIDESTAR_BUILT_ON carried)
    package_of("${file}" package)
    if(package)
        list(APPEND packages ${package})
    else()
        list(APPEND others "${file}")
    endif()
endforeach()

if(others)
    list(JOIN others "\n  " others)
    if(CPACK_GENERATOR MATCHES "DEB|TGZ")
        # A .deb would point into the builder's own folders, and conda's Qt has no bridge to screen readers.
        message(FATAL_ERROR "Linux packages are made from Debian's libraries, and these are not:\n  ${others}\n"
            "Build on Debian or a relative, with no conda environment active or in .environment.")
    elseif(NOT IS_DIRECTORY "${CPACK_SLIDESTAR_LICENCES}")
        message(FATAL_ERROR "Set SLIDESTAR_LICENCES to a folder with the licence texts of these:\n  ${others}")
    endif()
    file(COPY "${CPACK_SLIDESTAR_LICENCES}/" DESTINATION "${folder}")
endif()

if(packages)
    list(REMOVE_DUPLICATES packages)
    foreach(package IN LISTS packages)
        file(COPY_FILE /usr/share/doc/${package}/copyright "${folder}/${package}.txt")
    endforeach()
    file(COPY /usr/share/common-licenses DESTINATION "${folder}")
    execute_process(COMMAND dpkg-query --show "-f=\${Package}: \${source:Package} \${source:Version}\n" ${packages}
        OUTPUT_VARIABLE sources COMMAND_ERROR_IS_FATAL ANY)
    file(WRITE "${folder}/README.txt"
        "These are the licences of libraries that Slidestar uses, unchanged. Where one names a file in\n"
        "/usr/share/common-licenses, that is in common-licenses here.\n\n"
        "Each line below has a package, and then the source package that it was built from:\n\n${sources}")
endif()
