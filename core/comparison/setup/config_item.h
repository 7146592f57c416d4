#pragma once

#include "core/comparison/setup/toml_text.h"

namespace slidestar {

/// A key of a config file or a lesson, and its value as the command line would give it.
struct ConfigItem {
    /// In lower case; empty at the top of the file.
    std::string section;
    /// As written.
    std::string key;
    std::string value = {};
    /// 0 if it is not known.
    std::size_t line = 0;

    /// "--blank-order" for Blank_Order.
    [[nodiscard]] std::string flag() const;
    /// "line 3: ", to begin a message; or nothing.
    [[nodiscard]] std::string place() const;
};

/// The item for a key such as "solve.trace", which names its section first. Throws InputError.
[[nodiscard]] ConfigItem configItem(const TomlEntry& entry);

} // namespace slidestar
