#pragma once

#include "core/comparison/setup/toml_text.h"

#include <string>
#include <string_view>
#include <vector>

namespace slidestar {

/// A key of a config file, and its value as the command line would give it.
struct ConfigItem {
    /// In lower case; empty at the top of the file.
    std::string section;
    /// As written.
    std::string key;
    std::string value = {};

    /// "--blank-order" for Blank_Order.
    [[nodiscard]] std::string flag() const;
};

/// The item for a value of a TOML file.
[[nodiscard]] ConfigItem configItem(const std::string& key, const TomlValue& value);

/// The items of a file's bytes, in their order. A file that is not TOML is read as INI, where a key may be
/// repeated or stand alone, and quotes are optional. Throws InputError.
[[nodiscard]] std::vector<ConfigItem> readConfigItems(std::string_view bytes);

} // namespace slidestar
