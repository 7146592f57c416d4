#include "app/cli/layout.h"

#include "core/search/algorithms.h"

#include <cmath>
#include <iomanip>

namespace slidestar::cli {

namespace {

std::string fixed(double number, int places) {
    return concat(std::fixed, std::setprecision(places), number);
}

std::size_t letterCount(std::string_view text) {
    return text.size() - std::ranges::count_if(text, continuesLetter);
}

} // namespace

std::string shown(std::optional<double> value, Metric::Unit unit) {
    if (!value) {
        return "-";
    }
    if (unit != Metric::Unit::Seconds) {
        return grouped(*value);
    }
    return *value < 1 ? fixed(*value * 1000, *value < 0.01 ? 2 : 1) + " ms" : fixed(*value, 2) + " s";
}

std::string columns(std::span<const std::vector<std::string>> rows, std::vector<std::size_t> widths) {
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        std::transform(
            row.begin(), row.end(), widths.begin(), widths.begin(),
            [](const std::string& cell, std::size_t width) { return std::max(width, letterCount(cell)); });
    }
    std::string text;
    for (const auto& row : rows) {
        std::string line;
        for (std::size_t index = 0; index < row.size(); ++index) {
            const std::string padding(widths[index] - letterCount(row[index]), ' ');
            line += index == 0 ? concat(row[index], padding) : concat("  ", padding, row[index]);
        }
        text += printable(line.erase(line.find_last_not_of(' ') + 1)) + '\n';
    }
    return text;
}

std::string nameOf(const Contender& contender) {
    const AlgorithmInfo& algorithm = info(contender.algorithm);
    std::string heuristic = contender.heuristic ? printable(contender.heuristic->name()) : "";
    if (!contender.place) {
        return heuristic;
    }
    return concat(algorithm.name, algorithm.usesWeight() ? concat(' ', contender.weight) : "",
                  heuristic.empty() ? "" : ", ", heuristic);
}

std::string nameOf(Contender contender, const Result& result) {
    contender.resolveAs(result);
    return nameOf(contender);
}

std::string costsLine(const Costs& costs) {
    return costs.given() ? "Costs: " + costs.text() + '\n' : "";
}

std::string conventionsLine(const Method& method, std::span<const Algorithm> algorithms) {
    const std::string conventions = conventionsInForce(method, algorithms, english());
    return conventions.empty() ? "" : "Conventions: " + conventions + '\n';
}

std::string wrapped(std::string_view text, std::string_view indent) {
    constexpr std::size_t width = 78;
    std::string lines;
    while (!text.empty()) {
        std::size_t end = text.size();
        for (std::size_t space = text.find(' ');
             indent.size() + text.size() > width && space < text.size() - 1 &&
             (indent.size() + space <= width || end == text.size());
             space = text.find(' ', space + 1)) {
            end = space > 0 && isDigit(text[space - 1]) && isDigit(text[space + 1]) ? end : space;
        }
        lines += concat(indent, text.substr(0, end), '\n');
        text.remove_prefix(std::min(text.size(), end + 1));
    }
    return lines;
}

std::string printable(std::string text) {
    std::ranges::replace_if(
        text, [](char c) { return static_cast<unsigned char>(c) < ' ' && c != '\n'; }, '?');
    return text;
}

} // namespace slidestar::cli
