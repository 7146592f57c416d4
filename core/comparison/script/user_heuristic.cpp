#include "core/comparison/script/user_heuristic.h"

#include "core/comparison/script/script_heuristic.h"
#include "core/comparison/script/value_file.h"
#include "core/reading/text/decoding.h"
#include "core/system/os.h"
#include "core/system/strings.h"

namespace slidestar {

HeuristicChoice readHeuristic(const std::string& nameOrPath, const Attachments& attachments) {
    const std::filesystem::path path = os::toPath(nameOrPath);
    const std::string extension = lowered(os::toText(path.extension()));
    const std::string title = os::toText(path.stem());
    const auto attached = attachments.find(nameOrPath);
    if (extension == ".lua") {
        return scriptChoice(
            attached != attachments.end() ? Script{nameOrPath, attached->second} : readScript(path), title);
    }
    if (isAmong(extension, {".tsv", ".csv", ".txt"})) {
        try {
            return valueChoice(nameOrPath,
                               attached != attachments.end() ? attached->second
                                                             : decodeText(readFile(path, valueFileLimit)),
                               title);
        } catch (const InputError& error) {
            throw InputError(concat(nameOrPath, ": ", error.what()));
        }
    }
    if (!extension.empty()) {
        throw InputError(concat(
            nameOrPath, ": Slidestar runs no program but a .lua script. Have yours read the boards of "
                        "\"slidestar-cli shuffle --all\" and print each with its h after it, and give that "
                        "file (.tsv, .csv or .txt). The manual's checking.md has the three lines of Python"));
    }
    return nameOrPath;
}

} // namespace slidestar
