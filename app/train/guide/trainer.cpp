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
constexpr int segmentsPerStep = 24;
/// Old targets grow stale as the guide improves.
constexpr std::size_t replayCapacity = 8000;

/// The slope of the loss in each board's value. A beam only compares boards that are much alike, so an error
/// that the whole segment shares hardly counts. The loss is Huber's, so no single board outweighs the rest.
std::vector<float> lossGradient(const Guide& guide, const Segment& segment) {
    constexpr float forgiven = 0.95F;
    constexpr float steepest = 2;
    std::vector<float> errors = valuesAlong(guide, segment);
    std::ranges::transform(errors, segment.targets, errors.begin(), std::minus());
    const float shared =
        std::accumulate(errors.begin(), errors.end(), 0.0F) / static_cast<float>(errors.size());
    for (float& error : errors) {
        error = std::clamp(error - forgiven * shared, -steepest, steepest);
    }
    return errors;
}

class Trainer {
public:
    explicit Trainer(const Plan& plan) : plan_(plan), random_(plan.seed), optimiser_(random_) {
        optimiser_.roundAverage(*playing_);
        for (const Board& goal : selfPlay_.goals()) {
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
                games[job - 1] = selfPlay_.play(reach_, Random(scrambled(seed + job)));
            }
        });
        optimiser_.roundAverage(*playing_);
        for (PlayedGame& game : games) {
            ++report.games;
            report.solved += game.solved ? 1 : 0;
            report.moves += game.solved ? game.length : 0;
            report.bounds += game.solved ? game.bound : 0;
            // A curriculum: shuffles grow as the guide copes with them. Lost in long games, it would never
            // see the goal.
            reach_ = std::clamp(reach_ * (game.solved ? 1.005 : 0.98), shortestReach, longestReach);
            keep(game.segments);
        }
    }

    [[nodiscard]] std::unique_ptr<Weights> result() const { return std::make_unique<Weights>(*playing_); }

private:
    static constexpr double shortestReach = 0.5;
    static constexpr double longestReach = 150;

    void keep(std::vector<Segment>& segments) {
        for (Segment& segment : segments) {
            if (replayBuffer_.size() < replayCapacity) {
                replayBuffer_.push_back(std::move(segment));
            } else {
                replayBuffer_[random_.below(replayBuffer_.size())] = std::move(segment);
            }
        }
    }

    void learn(int round) {
        constexpr float warmUp = 12;
        const auto done = static_cast<float>(round);
        const float rateFactor =
            std::min(1.0F, done / warmUp) * (1 - done / static_cast<float>(plan_.rounds));
        for (int step = 0; step < stepsPerRound && !replayBuffer_.empty(); ++step) {
            optimiser_.roundLatest(*learning_);
            for (int count = 0; count < segmentsPerStep; ++count) {
                const Segment& segment = replayBuffer_[random_.below(replayBuffer_.size())];
                const Guide& guide = learners_[segment.goal];
                addGradient(guide, segment, lossGradient(guide, segment), gradient_);
            }
            optimiser_.step(gradient_, rateFactor);
        }
    }

    Plan plan_;
    Random random_;
    Optimiser optimiser_;
    std::unique_ptr<Weights> playing_ = std::make_unique<Weights>();
    std::unique_ptr<Weights> learning_ = std::make_unique<Weights>();
    SelfPlay selfPlay_{*playing_};
    /// For each goal, a guide that reads learning_.
    std::deque<Guide> learners_;
    std::vector<Segment> replayBuffer_;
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
