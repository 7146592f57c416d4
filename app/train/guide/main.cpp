#include "app/train/command.h"
#include "app/train/guide/trainer.h"
#include "core/system/deadline.h"
#include "core/system/strings.h"

int main(int argc, char** argv) {
    using namespace slidestar;
    training::Plan plan;
    CLI::App app("Teaches the guide of the anytime search, from boards of its own shuffling.",
                 "slidestar-train");
    return training::runTrainer(app, argc, argv, plan, "resources/guide-weights.inc", [&] {
        const Stopwatch watch;
        const std::unique_ptr<Weights> weights = training::train(plan, [&](const training::Report& report) {
            training::tell("round ", report.round, " of ", plan.rounds, ", ",
                           static_cast<int>(watch.seconds()), " s: solved ", report.solved, " of ",
                           report.games, " games, in ",
                           1000 * report.moves / std::max<std::int64_t>(report.bounds, 1),
                           " moves for every 1000 of their lower bounds");
        });
        return training::weightsFile(*weights, plan);
    });
}
