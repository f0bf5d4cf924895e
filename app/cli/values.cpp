#include "values.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "io/source.hpp"
#include "io/unicode.hpp"
#include "support/phrase.hpp"

namespace cota::cli {
namespace {

void add_start(Options& options, const std::string& text) {
  for (const StartValue& value : parse_point(text)) options.start.push_back(value);
}

void set_threads(Options& options, const std::string& text) {
  options.threads =
      static_cast<int>(std::min<std::int64_t>(parse_count(text), std::numeric_limits<int>::max()));
}

}  // namespace

Preset parse_preset(std::string_view text) {
  if (text == "fast") return Preset::Fast;
  if (text == "textbook") return Preset::Textbook;
  throw InputError(phrase("there is no preset '%1'", text),
                   phrase("The presets are fast and textbook."));
}

double parse_real(std::string_view text) {
  if (const std::optional<double> value = parse_number(trimmed(text))) return *value;
  throw InputError(phrase("'%1' is not a number", text), phrase("Write it as 0.5 or 1e-4."));
}

std::int64_t parse_count(std::string_view text) {
  const std::optional<double> value = parse_number(text);
  if (!value || *value < 0 || *value > 9e18 || *value != std::floor(*value)) {
    throw InputError(phrase("'%1' is not a whole number from 0 to 9e18", text));
  }
  return static_cast<std::int64_t>(*value);
}

std::uint64_t parse_seed(std::string_view text) {
  std::uint64_t seed = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
  return error == std::errc() && end == text.data() + text.size() ? seed : parse_count(text);
}

Setting parse_setting(std::string_view text) {
  const std::size_t sign = text.find('=');
  if (sign == std::string_view::npos) {
    throw InputError(phrase("'%1' has no '='", text), phrase("Write KEY=VALUE."));
  }
  return {std::string(trimmed(text.substr(0, sign))), std::string(trimmed(text.substr(sign + 1)))};
}

std::vector<StartValue> parse_point(std::string_view text) {
  std::vector<StartValue> values;
  do {
    // The comma is sought after the sign, since a name such as flow[1,2] may hold one.
    const std::size_t sign = text.find('=');
    if (sign == std::string_view::npos) {
      throw InputError(phrase("'%1' has no '='", text), phrase("Write a point as x=0.5,y=2."));
    }
    const std::size_t end = std::min(text.find(',', sign), text.size());
    const Setting pair = parse_setting(text.substr(0, end));
    values.push_back({pair.key, parse_real(pair.value)});
    text.remove_prefix(std::min(end + 1, text.size()));
  } while (!text.empty());
  return values;
}

std::vector<RunOption> run_options() {
  using Text = const std::string&;
  const Options usual;
  return {
      {"method", "NAME", phrase("One of 'cota methods' (default: %1)", usual.method),
       [](Options& options, Text text) { options.method = text; }},
      {"preset", "fast|textbook", phrase("All that pays (default), or the method as taught"),
       [](Options& options, Text text) { options.preset = parse_preset(text); }},
      {"set", "KEY=VALUE", phrase("An option of the method; may be repeated"),
       [](Options& options, Text text) { options.settings.push_back(parse_setting(text)); }},
      {"start", "x=1,y=2", phrase("A starting point"), add_start},
      {"gap", "G", phrase("Stop at this relative gap (default: %1)", usual.gap),
       [](Options& options, Text text) { options.gap = parse_real(text); }},
      {"abs-gap", "G", phrase("Stop at this absolute gap (default: %1)", usual.absolute_gap),
       [](Options& options, Text text) { options.absolute_gap = parse_real(text); }},
      {"time-limit", "S", phrase("Stop after this many seconds"),
       [](Options& options, Text text) { options.limits.seconds = parse_real(text); }},
      {"node-limit", "N", phrase("Stop after this many nodes"),
       [](Options& options, Text text) { options.limits.nodes = parse_count(text); }},
      {"iteration-limit", "N", phrase("Stop after this many iterations"),
       [](Options& options, Text text) { options.limits.iterations = parse_count(text); }},
      {"memory-limit", "MB", phrase("Stop when the search holds this many megabytes"),
       [](Options& options, Text text) { options.limits.megabytes = parse_real(text); }},
      {"threads", "N", phrase("The most threads to use (default: 1)"), set_threads},
      {"seed", "N", phrase("The seed of random choices (default: 0)"),
       [](Options& options, Text text) { options.seed = parse_seed(text); }},
  };
}

void add_run_options(CommandLine& line, Options& options) {
  for (const RunOption& option : run_options()) {
    line.option(
        "--" + option.name, option.value_name, option.help,
        [&options, apply = option.apply](const std::string& text) { apply(options, text); });
  }
}

}  // namespace cota::cli
