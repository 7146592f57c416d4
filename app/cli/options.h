#pragma once

#include "core/report/table_format.h"
#include "core/search/solve.h"
#include "core/text/move_text.h"

namespace slidestar::cli {

enum class Command : std::uint8_t { Solve, Compare, Shuffle, Experiment, Check, Explain, Tables };

/// Everything that the command line and a config file can say.
struct Options {
    Command command = Command::Solve;
    std::optional<std::string> board;
    std::optional<std::string> file;
    bool pairs = false;
    std::optional<std::string> size;
    std::optional<std::string> goal;
    Format format = Format::Text;
    MoveStyle moveStyle = MoveStyle::TileDirection;
    std::string log;

    Method method;
    Limits limits;
    std::string heuristic = "auto";
    std::vector<std::string> heuristics;
    std::vector<Algorithm> algorithms;
    std::vector<double> weights;
    bool trace = false;
    bool steps = false;

    std::optional<std::size_t> count;
    std::optional<std::uint64_t> seed;
    std::optional<int> walk;
    std::optional<int> misplaced;
    std::vector<int> depths;
    bool summary = false;
    bool byDepth = false;

    std::string tablesAction;
};

/// The options; or the text to print, if the arguments only ask for help or the version. The first argument
/// is the program's name. Throws InputError.
[[nodiscard]] std::variant<Options, std::string> parseOptions(std::span<const std::string> arguments);

} // namespace slidestar::cli
