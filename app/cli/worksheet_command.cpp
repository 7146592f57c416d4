#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/classroom/worksheet/worksheet_words.h"

namespace slidestar::cli {

Exit runWorksheet(const Options& options, Console& console) {
    noteIdleFlags(options, {}, console);
    if (options.key && !options.seed) {
        throw InputError("a key belongs to the sheets of one seed; give the same --seed for both");
    }
    Setup setup = options;
    setup.seed = shufflePlanFrom(options, console, 1).seed;
    const Worksheet sheet = makeWorksheet(setup, options.brief, console.stopToken());
    if (options.format == Format::Json) {
        for (const auto& question : sheet.questions) {
            console.print(questionRow(*question), Format::Json);
        }
    } else {
        console.print(
            printable((options.latex ? worksheetLatex : worksheetMarkdown)(sheet, options.key, english())));
    }
    return Exit::Done;
}

} // namespace slidestar::cli
