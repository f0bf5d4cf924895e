#include "narration/wording.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "support/phrase.hpp"

namespace cota {

std::string range_text(Interval range) {
  const int digits = digits_apart(range.lo, range.hi);
  return (range.lo == -infinity ? "(" : "[") + readable(range.lo, digits) + ", " +
         readable(range.hi, digits) + (range.hi == infinity ? ")" : "]");
}

std::string point_text(const Point& point, const Model& model) {
  constexpr std::size_t most_shown = 6;
  // What rounding leaves of a zero would only distract.
  const auto shown = [](double x) { return readable(std::abs(x) < 1e-11 ? 0 : x); };
  if (point.size() == 1 && model.variables.size() == 1)
    return model.variables[0].name + " = " + shown(point[0]);
  std::string text;
  for (std::size_t j = 0; j < point.size() && j <= most_shown; ++j) {
    text += (j == 0 ? "" : ", ") + (j == most_shown ? "…" : shown(point[j]));
  }
  return "(" + text + ")";
}

std::string box_text(const Box& box, const Model& model) {
  if (box.size() > 3 || box.size() != model.variables.size() || box.empty())
    return phrase("%1 variables", box.size());
  std::vector<std::string> parts;
  for (std::size_t j = 0; j < box.size(); ++j) {
    const std::string& name = model.variables[j].name;
    const int digits = digits_apart(box[j].lo, box[j].hi);
    const std::string lo = readable(box[j].lo, digits);
    const std::string hi = readable(box[j].hi, digits);
    if (box[j] == Interval::whole()) {
      parts.push_back(phrase("%1 free", name));
    } else if (box[j].lo == box[j].hi) {
      parts.push_back(phrase("%1 = %2", name, lo));
    } else if (box[j].finite()) {
      parts.push_back(phrase("%1 ≤ %2 ≤ %3", lo, name, hi));
    } else {
      parts.push_back(box[j].hi == infinity ? phrase("%1 ≥ %2", name, lo)
                                            : phrase("%1 ≤ %2", name, hi));
    }
  }
  return listed(parts);
}

double rounded_away(double value, double other, int digits) {
  const double size = std::abs(value);
  if (value == other || !(size > 1e-290 && size < infinity)) return value;
  // As `readable` does, it keeps all the digits before the point.
  double unit = std::pow(10.0, std::floor(std::log10(size)) + 1 - digits);
  if (size < 1e10) unit = std::min(unit, 1.0);
  const double way = value > other ? 1 : -1;
  return way * std::ceil((way * value - 1e-11 * size) / unit) * unit;
}

}  // namespace cota
