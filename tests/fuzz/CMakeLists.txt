if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    message(FATAL_ERROR "SLIDESTAR_FUZZ needs Clang: configure with CXX=clang++")
endif()

# The readers are compiled a second time, since the fuzzer's counters would slow every other test.
set(core ${slidestar_SOURCE_DIR}/core)
file(GLOB reader_sources CONFIGURE_DEPENDS
    ${core}/system/*.cpp ${core}/puzzle/*.cpp ${core}/reading/text/*.cpp ${core}/heuristics/patterns/*.cpp
    ${core}/game/storage/*.cpp ${core}/game/game.cpp ${core}/game/game_list.cpp ${core}/game/records.cpp)
list(FILTER reader_sources EXCLUDE REGEX "/os_(windows|macos)\\.cpp$")
add_library(fuzzed_readers STATIC ${reader_sources})
target_include_directories(fuzzed_readers SYSTEM PRIVATE ${SLIDESTAR_HEADERS})
slidestar_target(fuzzed_readers)
set_target_properties(fuzzed_readers PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
target_compile_options(fuzzed_readers PUBLIC -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(fuzzed_readers INTERFACE -fsanitize=fuzzer,address,undefined)
target_link_libraries(fuzzed_readers PRIVATE Threads::Threads)

# To fuzz for three minutes: bin/fuzz_boards -max_total_time=180 A_NEW_FOLDER tests/fuzz/seeds/boards
# Under CTest, each target makes a short run from its seeds.
foreach(reader boards moves saved_game table)
    add_executable(fuzz_${reader} ${reader}.cpp)
    slidestar_target(fuzz_${reader})
    target_link_libraries(fuzz_${reader} PRIVATE fuzzed_readers)
    file(GLOB seeds seeds/${reader}/*)
    list(JOIN seeds , seeds)
    add_test(NAME fuzz_${reader} COMMAND fuzz_${reader} -seed=1 -runs=5000 -seed_inputs=${seeds})
    set_tests_properties(fuzz_${reader} PROPERTIES LABELS fuzz)
endforeach()
