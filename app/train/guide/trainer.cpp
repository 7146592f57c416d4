#include "app/train/guide/trainer.h"

#include "app/train/guide/gradient.h"
#include "app/train/guide/optimiser.h"
#include "core/system/parallel.h"
#include "core/system/strings.h"

#include <numeric>

namespace slidestar::training {

namespace {

constexpr std::size_t gamesPerRound = 24;
constexpr int stepsPerRound = 32;
constexpr int stretchesPerStep = 24;
/// Old targets grow stale as the guide improves.
constexpr std::size_t stretchesKept = 8000;

/// How hard each board of a stretch pulls on the weights. A beam only compares boards that are much alike, so
/// an error that the whole stretch shares hardly matters, and no single board may pull very hard.
std::vector<float> pullsOf(const Guide& guide, const Stretch& stretch) {
    constexpr float forgiven = 0.95F;
    constexpr float hardest = 2;
    std::vector<float> errors = valuesAlong(guide, stretch);
    std::ranges::transform(errors, stretch.targets, errors.begin(), std::minus());
    const float shared =
        std::accumulate(errors.begin(), errors.end(), 0.0F) / static_cast<float>(errors.size());
    for (float& error : errors) {
        error = std::clamp(error - forgiven * shared, -hardest, hardest);
    }
    return errors;
}

class Trainer {
public:
    explicit Trainer(const Plan& plan) : plan_(plan), random_(plan.seed), optimiser_(random_) {
        optimiser_.roundSteady(*playing_);
        for (const Board& goal : playground_.goals()) {
            learners_.emplace_back(goal, *learning_);
        }
    }

    /// One thread learns while the others play, so that neither waits for the other.
    void runRound(int round, Report& report) {
        std::vector<PlayedGame> games(gamesPerRound);
        const std::uint64_t seed = random_.next();
        forEachPiece(threadCount(plan_.threads), 1 + games.size(), 1, [&](std::size_t job, std::size_t, int) {
            if (job == 0) {
                learn(round);
            } else {
                games[job - 1] = playground_.play(reach_, Random(scrambled(seed + job)));
            }
        });
        optimiser_.roundSteady(*playing_);
        for (PlayedGame& game : games) {
            ++report.games;
            report.solved += game.solved ? 1 : 0;
            report.moves += game.solved ? game.length : 0;
            report.bounds += game.solved ? game.bound : 0;
            // Shuffles grow as the guide copes with them. Lost in long games, it would never see the goal.
            reach_ = std::clamp(reach_ * (game.solved ? 1.005 : 0.98), shortestReach, longestReach);
            keep(game.stretches);
        }
    }

    [[nodiscard]] std::unique_ptr<Weights> result() const { return std::make_unique<Weights>(*playing_); }

private:
    static constexpr double shortestReach = 0.5;
    static constexpr double longestReach = 150;

    void keep(std::vector<Stretch>& stretches) {
        for (Stretch& stretch : stretches) {
            if (kept_.size() < stretchesKept) {
                kept_.push_back(std::move(stretch));
            } else {
                kept_[random_.below(kept_.size())] = std::move(stretch);
            }
        }
    }

    void learn(int round) {
        constexpr float warmUp = 12;
        const auto done = static_cast<float>(round);
        const float pace = std::min(1.0F, done / warmUp) * (1 - done / static_cast<float>(plan_.rounds));
        for (int step = 0; step < stepsPerRound && !kept_.empty(); ++step) {
            optimiser_.roundLatest(*learning_);
            for (int count = 0; count < stretchesPerStep; ++count) {
                const Stretch& stretch = kept_[random_.below(kept_.size())];
                const Guide& guide = learners_[stretch.goal];
                addGradient(guide, stretch, pullsOf(guide, stretch), gradient_);
            }
            optimiser_.step(gradient_, pace);
        }
    }

    Plan plan_;
    Random random_;
    Optimiser optimiser_;
    std::unique_ptr<Weights> playing_ = std::make_unique<Weights>();
    std::unique_ptr<Weights> learning_ = std::make_unique<Weights>();
    Playground playground_{*playing_};
    /// For each goal, a guide that reads learning_.
    std::deque<Guide> learners_;
    std::vector<Stretch> kept_;
    std::vector<float> gradient_ = std::vector<float>(weights::count);
    double reach_ = shortestReach;
};

} // namespace

std::unique_ptr<Weights> train(const Plan& plan, const std::function<void(const Report&)>& report) {
    constexpr int mostReports = 40;
    Trainer trainer(plan);
    Report since;
    for (int round = 0; round < plan.rounds; ++round) {
        trainer.runRound(round, since);
        since.round = round + 1;
        if (since.round % (1 + (plan.rounds - 1) / mostReports) == 0 || since.round == plan.rounds) {
            report(std::exchange(since, {}));
        }
    }
    return trainer.result();
}

std::string weightsFile(const Weights& weights, const Plan& plan) {
    std::string text = concat("// Written by ./run train --seed ", plan.seed, " --rounds ", plan.rounds,
                              "\n// The format's version, and then the tables of "
                              "core/search/anytime/guide/weights.h, a row to a line.\n",
                              weights::formatVersion, ",\n");
    for (const WeightTable& table : weights::all) {
        for (int row = 0; row < table.rows; ++row) {
            for (const int weight : std::span(weights).subspan(table.row(row), table.width)) {
                text += concat(weight, ',');
            }
            text += '\n';
        }
    }
    return text;
}

} // namespace slidestar::training
