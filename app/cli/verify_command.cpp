#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "app/cli/layout.h"
#include "core/classroom/marking/hand_ins.h"
#include "core/classroom/marking/verdict_words.h"
#include "core/system/os.h"
#include "core/system/strings.h"

namespace slidestar::cli {

namespace {

Verdict markInput(Marker& marker) {
    Verdict verdict{.fault = Verdict::Fault::Unreadable};
    try {
        verdict = marker.markText(readStandardInput(printoutLimit));
    } catch (const InputError& error) {
        verdict.says = wordUnreadable(error.what(), english());
    }
    verdict.file = "-";
    return verdict;
}

std::vector<std::filesystem::path> handIns(const Options& options) {
    if (options.outputs.empty() == !options.expanded) {
        throw InputError(
            "give either what a program printed, as files, folders or -, or its count as --expanded N");
    }
    std::vector<std::filesystem::path> files;
    for (const std::string& output : options.outputs) {
        std::ranges::copy(handInsAt(os::toPath(output)), std::back_inserter(files));
    }
    return files;
}

} // namespace

Exit runVerify(const Options& options, Console& console) {
    noteIdleFlags(options, {}, console);
    const std::vector<std::filesystem::path> files = handIns(options);
    Marker marker(options, options.readAs, english(), console.stopToken());
    std::size_t faults = 0;
    const auto show = [&](const Verdict& verdict) {
        faults += verdict.fault ? 1 : 0;
        if (options.format != Format::Text) {
            console.print(verdictRow(verdict), options.format);
        } else {
            console.print(
                printable(concat(verdict.file, verdict.file.empty() ? "" : ": ",
                                 headlineOf(verdict, english()), '\n', wrapped(verdict.says, "    "))));
        }
        console.log(formatRow(verdictRow(verdict), Format::Json));
    };
    if (options.expanded) {
        show(marker.markCount(*options.expanded));
    }
    for (const std::filesystem::path& file : files) {
        const Verdict verdict = file == "-" ? markInput(marker) : marker.markFile(file);
        if (verdict.refused && files.size() == 1) {
            throw InputError(refusalOfTrace(options.method.algorithm, english()));
        }
        show(verdict);
    }
    if (files.size() > 1 && options.format == Format::Text) {
        console.print(concat('\n', files.size() - faults, " of ", files.size(), " are right.\n"));
    }
    return faults > 0 ? Exit::NotAllSolved : Exit::Done;
}

} // namespace slidestar::cli
