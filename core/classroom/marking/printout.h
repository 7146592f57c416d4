#pragma once

#include "core/classroom/marking/state_set.h"
#include "core/reading/text/board_finder.h"
#include "core/system/files.h"

#include <stop_token>
#include <string>
#include <string_view>

namespace slidestar {

inline constexpr SizeLimit printoutLimit{256 * megabyte, "a program's output"};

/// A program's output as plain text: decoded, with no colour codes or drawn boxes. Throws InputError.
[[nodiscard]] std::string plainOutput(std::string_view bytes);
/// The shape of the first board in such a text.
[[nodiscard]] std::optional<Shape> shapeOfBoardsIn(std::string_view text);

/// What a program printed: the boards of one shape, and the text between them.
class Printout {
public:
    struct Entry {
        StateId state;
        /// Its place in the text.
        std::uint32_t begin;
        std::uint32_t end;
        std::uint32_t line;
    };

    /// The text is from plainOutput(), and must outlive this. Throws InputError or Interrupted.
    Printout(std::string_view text, Shape shape, const std::stop_token& stop = {});

    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] const std::vector<Entry>& boards() const { return boards_; }
    /// The text before that board, since the one before it. The last gap comes after all boards.
    [[nodiscard]] std::string_view gap(std::size_t index) const;
    /// The nearest words before the board: on its line, or on the last line above it that has any.
    [[nodiscard]] std::string_view heading(std::size_t index) const;
    [[nodiscard]] std::size_t lineOf(std::string_view part) const;
    /// The first line between two boards where others may be missing: one of dots, or one with a board's
    /// worth of tiles that are none. A fault after it proves nothing.
    [[nodiscard]] std::optional<std::size_t> holeBetween(std::size_t first, std::size_t last) const;

    StateSet states;

private:
    void add(const Block& block);

    std::string_view text_;
    std::vector<Entry> boards_;
};

} // namespace slidestar
