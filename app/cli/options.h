#pragma once

#include "core/classroom/marking/marker.h"
#include "core/classroom/worksheet/worksheet.h"
#include "core/comparison/report/table_format.h"
#include "core/comparison/setup/flags.h"
#include "core/reading/text/move_text.h"

namespace slidestar::cli {

/// Everything that the command line and a config file can say: a set-up, what to do with it, and how to show
/// the results.
struct Options : Setup {
    Command command = Command::Solve;
    Format format = Format::Text;
    MoveStyle moveStyle = MoveStyle::TileDirection;
    std::string log;
    /// The file that takes the place of standard output; empty or "-" for none.
    std::string output;
    /// The flags that the user gave, on the command line or in a config file.
    std::vector<std::string> given;
    /// Which set-up of a lesson, from 1.
    std::optional<int> lessonStep;
    bool trace = false;
    bool steps = false;
    bool summary = false;
    bool byDepth = false;
    std::string tablesAction;
    /// For shuffle: every solvable board.
    bool all = false;
    /// For verify: files, folders and "-"; or a count.
    std::vector<std::string> outputs;
    std::optional<std::uint64_t> expanded;
    ReadAs readAs = ReadAs::Auto;
    /// For worksheet. LaTeX is a format of that command alone.
    WorksheetBrief brief;
    bool latex = false;
    bool key = false;

    /// Reads the heuristics into the set-up. It is called once the log is open, so that the log gets a
    /// script's error.
    std::function<void(Setup&)> loadHeuristics;
};

/// The options; or the text to print, if the arguments only ask for help or the version. The first argument
/// is the program's name. Throws InputError.
[[nodiscard]] std::variant<Options, std::string> parseOptions(std::span<const std::string> arguments);

} // namespace slidestar::cli
