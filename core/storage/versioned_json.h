#pragma once

#include "core/system/errors.h"
#include "core/system/strings.h"
#include "core/text/decoding.h"

#include <nlohmann/json.hpp>

namespace slidestar {

using Json = nlohmann::ordered_json;

[[nodiscard]] inline std::string printJson(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

[[nodiscard]] inline double checkedSeconds(double seconds) {
    if (seconds < 0 || seconds > 1e9) {
        throw InputError(concat(seconds, " is not a playing time"));
    }
    return seconds;
}

/// Parses a document whose "version" is at most `newest`, and passes it to `read`. Throws InputError, whose
/// message completes "The file ...".
template <class Read>
auto readVersioned(std::string_view text, int newest, Read read) {
    const auto shallow = [](int depth, Json::parse_event_t /*event*/, Json& /*parsed*/) {
        constexpr int deepest = 16;
        if (depth > deepest) {
            throw InputError("it is nested too deeply");
        }
        return true;
    };
    double version = 0;
    try {
        const Json document = Json::parse(decodeText(text), shallow);
        version = document.at("version").get<double>();
        if (version < 1) {
            throw InputError("it has no valid version");
        }
        if (version <= newest) {
            return read(document);
        }
    } catch (const Json::exception& error) {
        const std::string_view message = error.what();
        throw InputError(concat("is damaged (", message.substr(message.find(' ') + 1, 100), ")"));
    } catch (const InputError& error) {
        throw InputError(concat("is damaged (", error.what(), ")"));
    }
    throw InputError(concat("comes from a newer Slidestar (its format is version ", version, ")"));
}

} // namespace slidestar
