#include "core/text/assembly.h"

#include "core/text/board_builder.h"
#include "core/text/extent.h"
#include "core/text/goal_text.h"
#include "core/text/header.h"
#include "core/text/numbered_list.h"

#include <utility>

namespace slidestar {

namespace {

class Assembler {
public:
    Assembler(RowScanner& rows, std::optional<Shape> shape) : rows_(rows), wanted_(shape) {}

    BoardList read() && {
        const bool goalsComeFirst = nextRole() == Role::Goal;
        bool labelled = false;
        while (rows_.peek() != nullptr) {
            labelled = labelled || nextRole() != Role::None;
            boards_.add(goalsComeFirst ? takeGoalAndBoard() : takeBoardAndGoal());
        }
        if (boards_.size() == 0) {
            throw Refusal(rows_.line(), "the text ends with no board in it", formThatWorks);
        }
        if (count_ && std::cmp_not_equal(count_->boards, boards_.size())) {
            throw Refusal(count_->otherwise);
        }
        boards_.note = list_.note();
        if (boards_.note.empty() && !labelled && !count_ && couldBeStartAndGoal()) {
            boards_.note = concat("line ", boards_[1].line,
                                  ": took this for a second board. If it is the first one's goal, write "
                                  "\"goal\" on a line above it");
        }
        return std::move(boards_);
    }

private:
    /// One way to read the next rows.
    struct Reading {
        BoardList::Entry entry;
        std::size_t rows;
        std::optional<Header::Count> count;
        /// Above a narrow board a header looks like a row, so a reading that leaves rows over may not be the
        /// best.
        bool certain = false;
    };

    [[nodiscard]] bool couldBeStartAndGoal() const {
        return boards_.size() == 2 && !boards_[0].goal && !boards_[1].goal &&
               boards_[0].board.shape() == boards_[1].board.shape();
    }

    Role nextRole() { return rows_.peek() != nullptr ? rows_.peek()->role : Role::None; }

    BoardList::Entry takeBoardAndGoal() {
        if (nextRole() == Role::Goal) {
            throw Refusal(rows_.peek()->line, onlyOneGoal);
        }
        const BoardList::Entry board = takeBoard();
        if (nextRole() != Role::Goal) {
            return board;
        }
        if (boards_.size() > 0 && !boards_[boards_.size() - 1].goal) {
            throw Refusal(rows_.peek()->line, sharedGoal);
        }
        return paired(board, takeBoard());
    }

    BoardList::Entry takeGoalAndBoard() {
        if (nextRole() != Role::Goal) {
            throw Refusal(rows_.peek()->line, sharedGoal);
        }
        const BoardList::Entry goal = takeBoard();
        if (rows_.peek() == nullptr && boards_.size() == 0) { // a goal alone is the board that was asked for
            return goal;
        }
        if (rows_.peek() == nullptr || nextRole() == Role::Goal) {
            throw Refusal(goal.line, "this goal has no board, and a board can have only one goal");
        }
        return paired(takeBoard(), goal);
    }

    static BoardList::Entry paired(const BoardList::Entry& board, const BoardList::Entry& goal) {
        if (board.goal || goal.goal) {
            throw Refusal(goal.line, onlyOneGoal);
        }
        return {board.board, onLine(goal.line, [&] { return Puzzle(board.board, goal.board).goal(); }),
                board.line};
    }

    /// Tries each number of rows for the header. If none gives a board, the fault named is the likeliest
    /// one's.
    BoardList::Entry takeBoard() {
        const auto [possible, likely] = Header::extentIn(rows_);
        const auto merit = [](const Reading& reading) { return std::pair(!reading.count, reading.rows); };
        std::optional<Reading> best;
        std::optional<Refusal> refusal;
        for (std::size_t attempt = 0; attempt <= possible && !(best && best->certain); ++attempt) {
            try {
                const Reading reading = readBelowHeader((likely + attempt) % (possible + 1));
                best = best && merit(*best) >= merit(reading) ? best : reading;
            } catch (const Refusal& fault) {
                refusal = attempt == 0 ? fault : refusal;
            }
        }
        if (!best || (best->count && anyTaken_)) {
            throw Refusal(refusal ? *refusal : best->count->otherwise);
        }
        if (best->count) {
            count_ = {best->count->boards, refusal.value_or(best->count->otherwise)};
        }
        anyTaken_ = true;
        rows_.skip(best->rows);
        return best->entry;
    }

    Reading readBelowHeader(std::size_t headerRows) {
        const Header header(rows_, headerRows);
        const Row* const first = rows_.peek(headerRows);
        if (first == nullptr) {
            throw Refusal(rows_.peek()->line, "a size is given, but no board follows");
        }
        const std::optional<Shape> given = first->shape ? first->shape : header.shape();
        const std::optional<Shape> shape = given ? given : wanted_;
        const std::optional<Row> column = gatherColumn(rows_, headerRows, shape);
        std::vector<Row> grid = column ? std::vector{*column} : gatherRows(rows_, headerRows);
        const std::size_t rows = headerRows + (column ? column->values.size() : grid.size());
        const std::string& goal = rows_.peek(rows - 1)->goal;

        if (grid.size() == 1) {
            fillFlatBlank(grid.front(), shape);
            if (!given && first->word.empty()) {
                list_.dropExtras(grid.front(), shape, rows_, !anyTaken_ && rows_.peek(rows) == nullptr);
            }
        }
        const Board board = grid.size() == 1 ? buildFlat(grid.front(), shape)
                                             : buildGrid(std::move(grid), header.likelyShape());
        if (wanted_ && board.shape() != *wanted_) {
            throw Refusal(first->line, "the board is ", toText(board.shape()), ", but the size asked for is ",
                          toText(*wanted_));
        }
        if (lowered(goal).find("goal") != std::string::npos) {
            throw Refusal(first->line, onlyOneGoal);
        }
        Reading reading{{board, {}, first->line}, rows, header.holdAgainst(board.shape(), first->line)};
        const Row* const next = rows_.peek(rows);
        const bool narrow = first->words() <= 2 && first->word.size() <= 2;
        reading.certain = !reading.count && (!narrow || next == nullptr || next->afterGap || next->opens);
        if (!goal.empty()) {
            reading.entry.goal = onLine(first->line, [&] { return readGoal(goal, board.shape()); });
        }
        return reading;
    }

    RowScanner& rows_;
    std::optional<Shape> wanted_;
    BoardList boards_;
    bool anyTaken_ = false;
    std::optional<Header::Count> count_;
    NumberedList list_;
};

} // namespace

BoardList assembleBoards(RowScanner& rows, std::optional<Shape> shape) {
    return Assembler(rows, shape).read();
}

} // namespace slidestar
