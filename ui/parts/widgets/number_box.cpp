#include "ui/parts/widgets/number_box.h"

#include "ui/parts/widgets/layout.h"

#include <QRegularExpression>

namespace slidestar::ui {

namespace {

QRegularExpression marks() {
    return QRegularExpression("[.,]");
}

class WholeBox final : public QSpinBox {
protected:
    QValidator::State validate(QString& text, int& position) const override {
        if (!text.contains(marks())) {
            return QSpinBox::validate(text, position);
        }
        QString digits = ungrouped(text);
        int place = 0;
        return digits.contains(marks()) ? QValidator::Intermediate : QSpinBox::validate(digits, place);
    }
    [[nodiscard]] int valueFromText(const QString& text) const override {
        return QSpinBox::valueFromText(ungrouped(text));
    }
    void fixup(QString& /*text*/) const override {}

private:
    static QString ungrouped(QString text) {
        return text.startsWith('0') ? text : text.remove(QRegularExpression(R"((?<=\d)[.,](?=\d{3}(?!\d)))"));
    }
};

class DecimalBox final : public QDoubleSpinBox {
protected:
    QValidator::State validate(QString& text, int& position) const override {
        text.replace(marks(), locale().decimalPoint());
        return QDoubleSpinBox::validate(text, position);
    }
    [[nodiscard]] QString textFromValue(double value) const override {
        return locale()
            .toString(value, 'f', QLocale::FloatingPointShortest)
            .remove(locale().groupSeparator());
    }
};

template <class Box, class Number>
Box* prepared(Box* box, const QString& name, Number least, Number most, Number value) {
    box->setRange(least, most);
    box->setValue(value);
    return named(box, name);
}

} // namespace

QSpinBox* spinBox(const QString& name, int least, int most, int value) {
    return prepared<QSpinBox>(new WholeBox, name, least, most, value);
}

QDoubleSpinBox* decimalBox(const QString& name, double least, double most, double value) {
    return prepared<QDoubleSpinBox>(new DecimalBox, name, least, most, value);
}

} // namespace slidestar::ui
