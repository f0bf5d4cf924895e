#pragma once

#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cota/model.hpp"

namespace cota {

/// Writes JSON on one line, in the order of the calls and in linear time. Numbers keep every bit.
///
///     JsonWriter json;
///     json.begin_object().member("status", "optimal").key("x").point(x, model).end_object();
class JsonWriter {
 public:
  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }
  JsonWriter& key(std::string_view name);

  JsonWriter& null() { return literal("null"); }
  /// JSON has no infinity and no NaN, so they are written as null.
  JsonWriter& value(double number);
  JsonWriter& value(std::string_view text);
  template <std::integral Whole>
  JsonWriter& value(Whole number) {
    if constexpr (std::same_as<Whole, bool>) return literal(number ? "true" : "false");
    return literal(std::to_string(number));
  }
  template <class T>
  JsonWriter& value(const std::optional<T>& maybe) {
    return maybe ? value(*maybe) : null();
  }
  template <class T>
  JsonWriter& value(const std::vector<T>& items) {
    begin_array();
    for (const T& item : items) value(item);
    return end_array();
  }

  template <class T>
  JsonWriter& member(std::string_view name, const T& content) {
    return key(name).value(content);
  }

  /// An object with a member for each variable, in the model's order.
  JsonWriter& point(const Point& x, const Model& model);

  const std::string& text() const { return text_; }

 private:
  JsonWriter& literal(std::string_view text);
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);

  std::string text_;
  bool after_value_ = false;
};

}  // namespace cota
