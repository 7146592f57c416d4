#pragma once

#include "core/puzzle/rules.h"
#include "core/reading/text/board_list.h"
#include "ui/text/message.h"

#include <QWidget>

#include <functional>

namespace slidestar::ui {

// Small dialogs that ask one thing, and call back with the answer unless they are cancelled.

/// Its box is a spinBox(), since that of QInputDialog would take "2.5" for 25.
void askForNumber(QWidget* parent, const QString& title, const QString& what, int least, int most, int value,
                  std::function<void(int)> use);

void askForText(QWidget* parent, const QString& title, const QString& what, const QString& text,
                std::function<void(const QString&)> use);

void askForShape(QWidget* parent, Shape current, std::function<void(Shape)> use);

/// For boards of the same shape.
void askForCosts(QWidget* parent, const Rules& current, std::function<void(const Costs&)> use);

/// One of many boards; or one of the `others`, which each have a button.
void askWhichBoard(QWidget* parent, const std::shared_ptr<const BoardList>& boards, const Board& goal,
                   std::function<void(std::size_t)> useOne, const std::vector<Message::Offer>& others);

} // namespace slidestar::ui
