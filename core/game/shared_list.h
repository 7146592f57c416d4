#pragma once

#include <memory>
#include <vector>

namespace slidestar {

/// A list whose copies share their items, so that copying it for another thread costs nothing. Changing it
/// copies the items.
template <class Item>
class SharedList {
public:
    SharedList() = default;
    explicit SharedList(std::vector<Item> items)
        : items_(std::make_shared<const std::vector<Item>>(std::move(items))) {}

    [[nodiscard]] auto begin() const { return items_->begin(); }
    [[nodiscard]] auto end() const { return items_->end(); }
    [[nodiscard]] std::size_t size() const { return items_->size(); }
    [[nodiscard]] bool empty() const { return items_->empty(); }
    const Item& operator[](std::size_t index) const { return (*items_)[index]; }

    /// Calls `edit` with the items as a vector.
    template <class Edit>
    void change(Edit edit) {
        std::vector<Item> items = *items_;
        edit(items);
        *this = SharedList(std::move(items));
    }

    void push(Item item) {
        change([&](std::vector<Item>& items) { items.push_back(std::move(item)); });
    }

    /// The list must not be empty.
    Item pop() {
        Item last = items_->back();
        change([](std::vector<Item>& items) { items.pop_back(); });
        return last;
    }

    bool operator==(const SharedList& other) const {
        return items_ == other.items_ || *items_ == *other.items_;
    }

private:
    std::shared_ptr<const std::vector<Item>> items_ = std::make_shared<const std::vector<Item>>();
};

} // namespace slidestar
