#include "core/system/deadline.h"
#include "core/system/files.h"
#include "core/system/strings.h"
#include "core/training/trainer.h"

#include <CLI/CLI.hpp>

#include <iostream>

int main(int argc, char** argv) {
    using namespace slidestar;
    training::Plan plan;
    std::string output = "resources/guide-weights.inc";
    CLI::App app("Teaches the guide of the anytime search, from boards of its own shuffling.");
    app.option_defaults()->always_capture_default();
    app.add_option("--seed", plan.seed, "The same seed and rounds give the same weights");
    app.add_option("--rounds", plan.rounds, "How long to learn")->check(CLI::Range(1, 100'000'000));
    app.add_option("--threads", plan.threads, "0 uses every core")->check(CLI::Range(0, 1024));
    app.add_option("--output", output, "The file to write; the next build takes in the default one");
    CLI11_PARSE(app, argc, argv);

    const std::filesystem::path path = os::toPath(output);
    if (std::error_code error; !is_directory(absolute(path, error).parent_path(), error)) {
        std::cerr << "slidestar-train: there is no folder for " << output << '\n';
        return 2;
    }
    const Stopwatch watch;
    const std::unique_ptr<Weights> weights = training::train(plan, [&](const training::Report& report) {
        std::cout << concat("round ", report.round, " of ", plan.rounds, ", ",
                            static_cast<int>(watch.seconds()), " s: solved ", report.solved, " of ",
                            report.games, " games, in ",
                            1000 * report.moves / std::max<std::int64_t>(report.bounds, 1),
                            " moves for every 1000 of their lower bounds\n")
                  << std::flush;
    });
    try {
        writeAtomically(path, {training::weightsFile(*weights, plan)});
    } catch (const WriteError& error) {
        std::cerr << "slidestar-train: " << error.what() << '\n';
        return 2;
    }
}
