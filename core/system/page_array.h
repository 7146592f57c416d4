#pragma once

#include "core/system/compiler.h"
#include "core/system/os.h"

#include <span>
#include <type_traits>

namespace slidestar {

/// A large array that starts as zeros. Huge pages make random reads from it much cheaper.
template <class Element>
class PageArray {
    static_assert(std::is_trivially_copyable_v<Element>);

public:
    PageArray() = default;
    explicit PageArray(std::size_t size) : pages_(os::allocatePages(size * sizeof(Element))), size_(size) {}

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Element* data() { return static_cast<Element*>(pages_.get()); }
    [[nodiscard]] const Element* data() const { return static_cast<const Element*>(pages_.get()); }
    Element& operator[](std::size_t index) { return data()[index]; }
    const Element& operator[](std::size_t index) const { return data()[index]; }

private:
    os::Pages pages_;
    std::size_t size_ = 0;
};

} // namespace slidestar
