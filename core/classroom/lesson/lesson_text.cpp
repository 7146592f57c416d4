#include "core/classroom/lesson/lesson_text.h"

#include "core/comparison/script/script.h"
#include "core/comparison/setup/flag_values.h"
#include "core/reading/text/decoding.h"
#include "core/reading/text/goal_text.h"
#include "core/reading/text/parse_error.h"
#include "core/system/os.h"

#include <set>

namespace slidestar {

namespace {

constexpr int lessonVersion = 1;

const std::string& textOfEntry(const TomlEntry& entry) {
    if (entry.value.kind != TomlValue::Kind::String) {
        throw ParseError(entry.line, excerpt(entry.key.substr(entry.key.find('.') + 1)),
                         " must be text in quotes");
    }
    return entry.value.text;
}

/// First of all, since a newer lesson may have keys that this one does not know.
void requireVersion(std::span<const TomlEntry> entries) {
    const auto entry = std::ranges::find(entries, "version", &TomlEntry::key);
    if (entry == entries.end()) {
        throw ParseError(1, "a lesson begins with version = ", lessonVersion);
    }
    const std::optional<int> version = parseNumber<int>(entry->value.text);
    if (entry->value.kind != TomlValue::Kind::Word || !version || *version < 1) {
        throw ParseError(entry->line, "the version must be a whole number, as in version = ", lessonVersion);
    }
    if (*version > lessonVersion) {
        throw ParseError(entry->line, "this lesson comes from a newer Slidestar: its format is version ",
                         *version, ", and this one reads version ", lessonVersion);
    }
}

class LessonReader {
public:
    explicit LessonReader(std::filesystem::path folder) : folder_(std::move(folder)) {}

    Lesson read(std::span<const TomlEntry> entries) && {
        requireVersion(entries);
        std::vector<std::vector<const TomlEntry*>> tables; // each begins with its [[setup]]
        for (const TomlEntry& entry : entries) {
            if (entry.key == "setup" && entry.value.kind == TomlValue::Kind::Table &&
                tables.size() < Lesson::mostSteps) {
                tables.push_back({&entry});
            } else if (entry.key.starts_with("setup.") && !tables.empty()) {
                tables.back().push_back(&entry);
            } else if (entry.key.starts_with("setup")) {
                throw ParseError(entry.line, "each set-up begins with [[setup]], and there can be ",
                                 Lesson::mostSteps, " at most");
            } else if (entry.key.starts_with("files.")) {
                files_->emplace(entry.key.substr(entry.key.find('.') + 1), textOfEntry(entry));
            } else if (entry.key == "title") {
                lesson_.title = textOfEntry(entry);
            } else if (entry.key != "version") {
                throw ParseError(entry.line, "a lesson has no key ", excerpt(entry.key),
                                 " outside its set-ups");
            }
        }
        if (tables.empty()) {
            throw ParseError(entries.back().line, "the lesson ends before any [[setup]]");
        }
        for (const std::vector<const TomlEntry*>& table : tables) {
            lesson_.steps.push_back(stepOf(table));
        }
        lesson_.files = *files_;
        return std::move(lesson_);
    }

private:
    LessonStep stepOf(std::span<const TomlEntry* const> table) {
        LessonStep step{.setup = {.attachments = files_}};
        std::optional<PageKind> page;
        for (const TomlEntry* entry : table.subspan(1)) {
            const std::string key = entry->key.substr(entry->key.find('.') + 1);
            if (key == "title" || key == "notes") {
                (key == "title" ? step.title : step.notes) = textOfEntry(*entry);
            } else if (key == "page") {
                page = onLine(entry->line, [&] {
                    return readChoice(key, entry->value.text, numbered<PageKind>(pageNames));
                });
            } else if (key == "draw") {
                step.draws = onLine(entry->line, [&] { return readTruth(key, entry->value.text); });
            } else if (const ConfigItem item = configItem({key, entry->value, entry->line});
                       item.section.empty() && isLessonFlag(item.flag())) {
                step.items.push_back(item);
            } else {
                throw ParseError(entry->line, "a set-up has no key ", excerpt(key));
            }
        }
        const auto isList = [](const ConfigItem& item) {
            return isAmong(item.flag(), {"--heuristics", "--algorithms", "--weights"});
        };
        step.page =
            page.value_or(std::ranges::any_of(step.items, isList) ? PageKind::Compare : PageKind::Play);
        for (ConfigItem& item : step.items) {
            onLine(item.line, [&] {
                takeInFiles(item);
                readItem(item, step);
            });
        }
        // A board and a goal are judged together, and last.
        const auto board = std::ranges::find(step.items, "board", &ConfigItem::flag);
        try {
            complete(step);
        } catch (const ParseError& error) {
            const std::string_view cause = error.what();
            throw ParseError(board != step.items.end() ? board->line : table.front()->line,
                             cause.substr(cause.find(": ") + 2));
        } catch (const InputError& error) {
            throw ParseError(table.front()->line, error.what());
        }
        return step;
    }

    void takeInFiles(ConfigItem& item) {
        std::error_code unknown;
        if (const std::filesystem::path goal = folder_ / os::toPath(item.value);
            item.flag() == "--goal" && std::filesystem::is_regular_file(goal, unknown)) {
            item.value = goalArgument(os::toText(goal));
        }
        for (const std::string& name : filesNamedBy(item)) {
            const std::filesystem::path path = folder_ / os::toPath(name);
            if (files_->contains(name)) {
                continue;
            }
            if (!std::filesystem::is_regular_file(path, unknown)) {
                throw InputError(concat(excerpt(name), " is neither under [files] nor beside the lesson"));
            }
            files_->emplace(name, decodeText(readFile(path, lessonLimit)));
        }
    }

    std::filesystem::path folder_;
    Lesson lesson_;
    std::shared_ptr<Attachments> files_ = std::make_shared<Attachments>();
};

std::string tomlValueOf(const ConfigItem& item, PageKind page) {
    const auto scalar = [](const std::string& text) {
        const bool number = parseNumber<double>(text) && text.size() < 18 && isDigit(text.front()) &&
                            isDigit(text.back()) &&
                            (text.front() != '0' || text.size() == 1 || text[1] == '.');
        return number || text == "true" || text == "false" ? text : tomlString(text);
    };
    const SetupFlag* const flag = flagOf(item, page);
    if (flag != nullptr && flag->valueName.find(',') != std::string::npos) {
        return '[' + join(readList(item.value, scalar), ", ", std::identity()) + ']';
    }
    return isAmong(item.flag(), {"board", "--goal", "--file"}) ? tomlString(item.value) : scalar(item.value);
}

} // namespace

bool isLesson(std::string_view bytes) {
    std::string head = lowered(bytes.substr(0, 64 * kilobyte));
    std::erase_if(head, [](char c) {
        return c == ' ' || c == '\t' || c == '\0' || static_cast<unsigned char>(c) > 127;
    });
    std::ranges::replace(head, '\r', '\n');
    return head.starts_with("[[setup]]") || head.find("\n[[setup]]") != std::string::npos;
}

Lesson readLesson(std::string_view bytes, const std::filesystem::path& folder) {
    return LessonReader(folder).read(parseToml(decodeText(bytes)));
}

std::string lessonText(const Lesson& lesson) {
    const auto line = [](std::string_view key, const std::string& words) {
        return words.empty() ? "" : concat(key, " = ", tomlString(words), '\n');
    };
    std::string text = concat("version = ", lessonVersion, '\n', line("title", lesson.title));
    std::set<std::string> named;
    for (const LessonStep& step : lesson.steps) {
        text += concat("\n[[setup]]\n", line("title", step.title),
                       line("page", pageNames[static_cast<std::size_t>(step.page)]),
                       step.draws ? "draw = true\n" : "");
        for (const ConfigItem& item : step.items) {
            text += concat(item.key, " = ", tomlValueOf(item, step.page), '\n');
            std::ranges::copy(filesNamedBy(item), std::inserter(named, named.end()));
        }
        text += line("notes", step.notes);
    }
    text += named.empty() ? "" : "\n[files]\n";
    for (const std::string& name : named) {
        text += concat(tomlString(name), " = ", tomlString(lesson.files.at(name)), '\n');
    }
    return text;
}

} // namespace slidestar
