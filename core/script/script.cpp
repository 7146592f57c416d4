#include "core/script/script.h"

#include "core/system/strings.h"
#include "core/text/decoding.h"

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
