#pragma once

#include "tests/support/checks.h"

#include <QJsonObject>
#include <QProcess>

namespace slidestar::test {

using Arguments = std::vector<std::string>;

/// The arguments of a line that has no quotes.
inline Arguments wordsOf(const std::string& line) {
    return split(line, ' ');
}

/// What a run of slidestar-cli left behind.
struct Ending {
    /// -1 if it crashed or hung.
    int code;
    std::string out;
    std::string err;

    /// Standard output as JSON, one object a line. Throws if any line is something else.
    [[nodiscard]] std::vector<QJsonObject> objects() const;

    /// The named fields of each object, as in "solved 31; unsolvable null".
    [[nodiscard]] std::string fields(std::initializer_list<const char*> names) const;

    /// Standard error if the run was refused, with exit code 2 and no output; else what happened instead.
    [[nodiscard]] std::string refusal() const;
};

/// Runs the real program, in a folder of its own that also holds its cache.
class Terminal : public Scratch {
public:
    [[nodiscard]] Ending run(const Arguments& arguments, const std::string& input = {}) const;

    /// The same, with --format json.
    [[nodiscard]] Ending json(Arguments arguments, const std::string& input = {}) const;

    /// For tests that act while the program runs.
    void start(QProcess& process, const Arguments& arguments) const;
    [[nodiscard]] static Ending finish(QProcess& process);

    [[nodiscard]] std::filesystem::path cache() const { return path() / "cache" / "slidestar"; }
};

} // namespace slidestar::test
