#include "app/cli/commands.h"
#include "app/cli/layout.h"
#include "core/comparison/report/command_line.h"
#include "core/system/files.h"
#include "core/system/parallel.h"
#include "core/system/strings.h"

namespace slidestar::cli {

namespace {

Exit runCommand(std::span<const std::string> arguments, Console& console) {
    std::variant<Options, std::string> parsed = parseOptions(arguments);
    Options* const options = std::get_if<Options>(&parsed);
    if (options == nullptr) {
        console.print(std::get<std::string>(parsed));
        return Exit::Done;
    }
    if (!options->log.empty()) {
        console.openLog(options->log);
        console.log(join(arguments, " ", [](const std::string& word) { return shellWord(word); }));
    }
    if (!isAmong(options->output, {"", "-"})) {
        console.openOutput(options->output, options->format);
    }
    if (options->loadHeuristics) {
        options->loadHeuristics(*options);
    }
    options->method.tables = openTableStore(userFolder(os::Folder::Cache), options->method.threads);
    constexpr std::array commands{runSolve,   runCompare, runShuffle,   runExperiment, runCheck,
                                  runExplain, runVerify,  runWorksheet, runTables};
    const Exit exit = commands[static_cast<std::size_t>(options->command)](*options, console);
    console.closeOutput();
    return Console::interrupted() ? Exit::Interrupted : exit;
}

Exit runReporting(std::span<const std::string> arguments) {
    Console console;
    Exit exit = Exit::Interrupted;
    try {
        exit = runCommand(arguments, console);
    } catch (const Interrupted&) {
        console.closeOutput();
        exit = Exit::Interrupted;
    } catch (const std::bad_alloc&) {
        console.note("slidestar-cli: out of memory");
        exit = Exit::NotAllSolved;
    } catch (const std::runtime_error& error) {
        console.note("slidestar-cli: " + printable(error.what()));
        exit = Exit::BadInput;
    }
    console.settle();
    return exit;
}

} // namespace

} // namespace slidestar::cli

int main(int argc, char** argv) {
    using namespace slidestar;
    try {
        cli::Exit exit = cli::Exit::Done;
        withLargeStack([&] { exit = cli::runReporting(os::beginTerminalProgram(argc, argv)); });
        if (exit == cli::Exit::Interrupted) {
            os::endInterrupted(static_cast<int>(exit));
        }
        return static_cast<int>(exit);
    } catch (const std::exception& error) {
        std::ignore = os::write(os::Stream::Errors, concat("slidestar-cli: ", error.what(), '\n'));
        return static_cast<int>(cli::Exit::BadInput);
    }
}
