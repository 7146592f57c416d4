#pragma once

#include "core/reading/text/decoding.h"
#include "core/system/errors.h"
#include "core/system/strings.h"

#include <nlohmann/json.hpp>

namespace slidestar {

using JsonValue = nlohmann::ordered_json;

[[nodiscard]] inline std::string printJson(const JsonValue& json) {
    return json.dump(2, ' ', false, JsonValue::error_handler_t::replace) + '\n';
}

[[nodiscard]] inline double checkedSeconds(double seconds) {
    if (seconds < 0 || seconds > 1e9) {
        throw InputError(concat(seconds, " is not a playing time"));
    }
    return seconds;
}

/// Copying a document recurses, so its depth is limited first. The parser's own callback could do that, but
/// takes time that grows with the square of a list's length.
[[nodiscard]] inline JsonValue parseShallow(const std::string& text) {
    constexpr int deepest = 17;
    int depth = 0;
    bool inString = false;
    bool escaped = false;
    for (const char c : text) {
        inString = inString != (c == '"' && !escaped);
        escaped = c == '\\' && !escaped;
        depth += inString ? 0 : c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
        if (depth > deepest) {
            throw InputError("it is nested too deeply");
        }
    }
    return JsonValue::parse(text);
}

/// Parses a document whose "version" is at most `newest`, and passes it to `read`. Throws InputError, whose
/// message completes "The file ...".
template <class Read>
auto readVersioned(std::string_view text, int newest, Read read) {
    double version = 0;
    try {
        const JsonValue document = parseShallow(decodeText(text));
        version = document.at("version").get<double>();
        if (version < 1) {
            throw InputError("it has no valid version");
        }
        if (version <= newest) {
            return read(document);
        }
    } catch (const JsonValue::exception& error) {
        const std::string_view message = error.what();
        throw InputError(concat("is damaged (", message.substr(message.find(' ') + 1, 100), ")"));
    } catch (const InputError& error) {
        throw InputError(concat("is damaged (", error.what(), ")"));
    }
    throw InputError(concat("comes from a newer Slidestar (its format is version ", version, ")"));
}

} // namespace slidestar
