#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/heuristics/patterns/table_file.h"
#include "core/heuristics/patterns/table_store.h"
#include "core/search/algorithms.h"
#include "core/system/files.h"

namespace slidestar::cli {

namespace {

std::string inMegabytes(std::uintmax_t bytes) {
    return grouped(std::round(static_cast<double>(bytes) / megabyte * 100) / 100) + " MB";
}

void list(const Options& options, Console& console) {
    const std::filesystem::path& directory = options.method.tables->directory();
    std::vector<std::vector<std::string>> rows{{"File", "Size", "Tiles", "On disk"}};
    std::uintmax_t total = 0;
    for (const TableFileInfo& file : listTables(directory)) {
        const std::optional<Pattern>& pattern = file.pattern;
        total += file.bytes;
        rows.push_back({os::toText(file.path.filename()), pattern ? toText(pattern->shape) : "unusable",
                        pattern ? std::to_string(pattern->tiles()) : "-", inMegabytes(file.bytes)});
        if (options.format != Format::Text) {
            console.print({{"path", os::toText(file.path)},
                           {"size", pattern ? toText(pattern->shape) : FieldValue()},
                           {"tiles", pattern ? numberField(pattern->tiles()) : FieldValue()},
                           {"bytes", std::uint64_t{file.bytes}}},
                          options.format);
        }
    }
    if (options.format == Format::Text) {
        console.print(rows.size() == 1
                          ? concat("No tables in ", os::toText(directory), '\n')
                          : concat(columns(rows), inMegabytes(total), " in ", os::toText(directory), '\n'));
    }
}

Exit build(const Options& options, Console& console) {
    const Board goal = goalFrom(options, Shape(4, 4));
    if (!hasLargeTables(goal.shape())) {
        console.note(concat("Nothing to build: only boards of 14 to 25 cells have tables on disk, and ",
                            toText(goal.shape()), " has ", goal.shape().cells(), "."));
        return Exit::Done;
    }
    TableStore& store = *options.method.tables;
    if (store.directory().empty()) {
        throw WriteError(
            "there is no place for tables: this user has no home folder, and XDG_CACHE_HOME is not set");
    }
    const TableWork work{store.threads(), Deadline(console.stopToken()), [&](double done) {
                             console.progress(concat("building tables: ", static_cast<int>(100 * done), "%"));
                         }};
    try {
        if (const PatternSet set = store.patterns(largePatternsForBothEnds(goal), TableSize::Large, work,
                                                  options.limits.memoryBytes.value_or(defaultMemoryLimit()));
            !set.saveError.empty()) {
            throw WriteError(set.saveError);
        }
    } catch (const std::bad_alloc&) {
        console.note("These tables do not fit the memory limit. Searches will use the small ones.");
        return Exit::NotAllSolved;
    }
    list(options, console);
    return Exit::Done;
}

} // namespace

Exit runTables(const Options& options, Console& console) {
    noteIdleFlags(options, {}, console);
    if (options.tablesAction == "build") {
        return build(options, console);
    }
    if (options.tablesAction == "list") {
        list(options, console);
    } else if (const std::uintmax_t freed = clearTables(options.method.tables->directory());
               options.format == Format::Text) {
        console.print("Freed " + inMegabytes(freed) + '\n');
    } else {
        console.print({{"freed_bytes", std::uint64_t{freed}}}, options.format);
    }
    return Exit::Done;
}

} // namespace slidestar::cli
