#include "core/comparison/script/script.h"

#include "core/reading/text/decoding.h"
#include "core/system/strings.h"

namespace slidestar {

Script readScript(const std::filesystem::path& path) {
    try {
        const std::string bytes = readFile(path, scriptLimit);
        if (bytes.starts_with("\x1BLua")) {
            throw InputError("this is compiled Lua, and only text is loaded");
        }
        return {os::toText(path), decodeText(bytes)};
    } catch (const InputError& error) {
        throw InputError(concat(os::toText(path), ": ", error.what()));
    }
}

} // namespace slidestar
