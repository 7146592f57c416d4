#pragma once

#include "core/classroom/worksheet/worksheet.h"
#include "core/comparison/report/table_format.h"
#include "core/system/language.h"

namespace slidestar {

/// What a worksheet and its key say, in whatever format.
class WorksheetWords {
public:
    /// Both must outlive it.
    WorksheetWords(const Worksheet& sheet, const Language& language) : sheet_(sheet), language_(language) {}

    [[nodiscard]] std::string title(bool key) const;
    /// From 0.
    [[nodiscard]] std::string heading(std::size_t question) const;
    [[nodiscard]] std::string nameLine() const;
    [[nodiscard]] std::string startCaption() const;
    [[nodiscard]] std::string goalCaption() const;
    [[nodiscard]] std::string task() const;
    /// All that decides the answer: terms, and their sentences.
    [[nodiscard]] std::vector<std::pair<std::string, std::string>> rules() const;
    /// How to read the key's trees and lists.
    [[nodiscard]] std::string legend() const;
    /// For each expansion: "1. Expand #0", and the open list after it.
    [[nodiscard]] std::vector<std::pair<std::string, std::string>> steps(const SearchTree& tree) const;
    /// "g 1, h 11, f 12".
    [[nodiscard]] std::string values(const SearchTree::State& state) const;
    [[nodiscard]] std::string skipped(const SearchTree::Skipped& skipped) const;
    /// The command that makes the same questions.
    [[nodiscard]] std::string command() const;

private:
    const Worksheet& sheet_;
    const Language& language_;
};

/// A question and its key, with the fields of docs/lessons.md.
[[nodiscard]] ReportRow questionRow(const SearchTree& tree);

/// Whole documents: the sheets, or the key. Markdown is also what is printed as text.
[[nodiscard]] std::string worksheetMarkdown(const Worksheet& sheet, bool key, const Language& language);
[[nodiscard]] std::string worksheetLatex(const Worksheet& sheet, bool key, const Language& language);

} // namespace slidestar
