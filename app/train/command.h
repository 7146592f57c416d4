#pragma once

#include "core/system/errors.h"
#include "core/system/files.h"
#include "core/system/strings.h"

#include <CLI/CLI.hpp>

#include <tuple>

namespace slidestar::training {

/// A line of progress. Training goes on if nobody reads it.
template <class... Parts>
void tell(const Parts&... parts) {
    std::ignore = os::write(os::Stream::Output, concat(parts..., '\n'));
}

/// Adds the options that both trainers have to `app`, which has the program's name, and reads them into
/// `plan`. Then it writes the text that `train()` returns, and gives the exit code.
template <class Plan, class Train>
int runTrainer(CLI::App& app, int argc, char** argv, Plan& plan, std::string output, Train train) try {
    app.option_defaults()->always_capture_default();
    app.add_option("--seed", plan.seed, "The same options give the same weights");
    app.add_option("--rounds", plan.rounds, "How long to learn")->check(CLI::Range(1, 100'000'000));
    app.add_option("--threads", plan.threads, "0 uses every core")->check(CLI::Range(0, 1024));
    app.add_option("--output", output, "The file to write; the next build takes in the default one");
    CLI11_PARSE(app, argc, argv);

    const std::filesystem::path path = os::toPath(output);
    if (std::error_code error; !is_directory(absolute(path, error).parent_path(), error)) {
        throw InputError("there is no folder for " + output);
    }
    writeAtomically(path, {train()});
    return 0;
} catch (const std::runtime_error& error) {
    std::ignore = os::write(os::Stream::Errors, concat(app.get_name(), ": ", error.what(), '\n'));
    return 2;
}

} // namespace slidestar::training
