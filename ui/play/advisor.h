#pragma once

#include "ui/jobs/job.h"
#include "ui/session/session.h"

#include <unordered_map>

namespace slidestar::ui {

/// Knows ways to the goal, for the hint and the coach. It searches only from boards that lie on none of them.
class Advisor : public QObject {
    Q_OBJECT

public:
    struct Advice {
        /// The first move of the best known way.
        Move next;
        int movesLeft;
        bool proven;
    };

    Advisor(Session& session, QObject* parent);

    [[nodiscard]] std::optional<Advice> adviceFor(const Board& board) const;

    /// Looks for a way from the current board, unless one is known. learned() follows if it finds one.
    void think();
    [[nodiscard]] bool thinking() const { return job_.running(); }

    void learn(const Puzzle& puzzle, const Result& result);

    /// A search that ends within a few seconds on any board, with the best it has.
    [[nodiscard]] static Result solveBriefly(const Puzzle& puzzle, const std::shared_ptr<TableStore>& tables,
                                             const std::stop_token& stop);

signals:
    void learned();

private:
    Session& session_;
    Job job_{this};
    /// By a board's text.
    std::unordered_map<std::string, Advice> known_;
};

} // namespace slidestar::ui
