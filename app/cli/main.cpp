#include "app/cli/commands.h"
#include "app/cli/layout.h"
#include "core/report/command_line.h"
#include "core/system/os.h"
#include "core/system/strings.h"

#include <csignal>
#include <iostream>

namespace slidestar::cli {

namespace {

Exit runCommand(std::span<const char* const> arguments, Console& console) {
    std::optional<Options> options = parseOptions(static_cast<int>(arguments.size()), arguments.data());
    if (!options) {
        console.print("");
        return Exit::Done;
    }
    if (!options->log.empty()) {
        console.openLog(options->log);
        console.log(join(arguments, " ", shellWord));
    }
    options->method.tables = openTableStore(os::cacheDirectory(), options->method.threads);
    constexpr std::array commands{runSolve, runCompare, runShuffle, runExperiment, runCheck, runTables};
    const Exit exit = commands[static_cast<std::size_t>(options->command)](*options, console);
    return console.interrupted() ? Exit::Interrupted : exit;
}

Exit runReporting(std::span<const char* const> arguments) {
    Console console;
    Exit exit = Exit::Interrupted;
    try {
        exit = runCommand(arguments, console);
    } catch (const Interrupted&) {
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
    // A closed pipe or a file size limit is then a failed write, which is reported, and not the end of the
    // process.
    std::ignore = std::signal(SIGPIPE, SIG_IGN);
    std::ignore = std::signal(SIGXFSZ, SIG_IGN);
    try {
        return static_cast<int>(slidestar::cli::runReporting({argv, static_cast<std::size_t>(argc)}));
    } catch (const std::exception& error) {
        std::cerr << "slidestar-cli: " << error.what() << '\n';
        return static_cast<int>(slidestar::cli::Exit::BadInput);
    }
}
