#include "ampl.hpp"

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <optional>

#include "cota/solve.hpp"
#include "io/file.hpp"
#include "io/nl/reader.hpp"
#include "io/nl/solution.hpp"
#include "methods/method.hpp"
#include "support/phrase.hpp"
#include "values.hpp"
#include "watched_run.hpp"

namespace cota::cli {
namespace {

/// Cuts at spaces, except within quotes.
std::vector<std::string> split_words(std::string_view text) {
  std::vector<std::string> words(1);
  char quote = 0;
  for (const char next : text) {
    if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
      quote = quote == 0 ? next : '\0';
    } else if (quote != 0 || (next != ' ' && next != '\t' && next != '\n')) {
      words.back() += next;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

/// From `key=value`, `key value` and `key = value`.
std::vector<Setting> pair_up(const std::vector<std::string>& words) {
  std::vector<Setting> pairs;
  for (std::size_t i = 0; i < words.size();) {
    std::string pair = words[i++];
    const auto take_next = [&] {
      if (i == words.size()) throw InputError(phrase("the option '%1' has no value", pair));
      return words[i++];
    };
    if (pair.find('=') == std::string::npos) {
      const std::string next = take_next();
      pair += next.starts_with('=') ? next : "=" + next;
    }
    if (pair.find('=') + 1 == pair.size()) pair += take_next();
    pairs.push_back(parse_setting(pair));
  }
  return pairs;
}

/// Modelling languages take no hyphen in a keyword, so `time_limit` and `timelimit` do as well.
bool same_key(std::string_view one, std::string_view other) {
  const auto bare = [](std::string key) {
    std::erase_if(key, [](char c) { return c == '-' || c == '_'; });
    return key;
  };
  return bare(std::string(one)) == bare(std::string(other));
}

void apply(const std::vector<Setting>& pairs, Options& options, Watching& watching) {
  const std::vector<RunOption> general = run_options();
  for (const Setting& pair : pairs) {
    const auto found = std::find_if(general.begin(), general.end(), [&](const RunOption& option) {
      return same_key(option.name, pair.key);
    });
    if (found != general.end()) {
      found->apply(options, pair.value);
    } else if (pair.key == "trace") {
      watching.trace_file = pair.value;
    } else {
      options.settings.push_back(pair);
    }
  }
  for (Setting& setting : options.settings) {
    for (const OptionSpec* option : method_named(options.method).options) {
      if (same_key(option->name, setting.key)) setting.key = option->name;
    }
  }
  check_options(options);
}

SolCode code_of(const Result& result) {
  switch (result.status) {
    case Status::Optimal: return SolCode::Solved;
    case Status::Infeasible: return SolCode::Infeasible;
    case Status::Unbounded: return SolCode::Unbounded;
    // A local method has done what was asked of it, but a fit's point is only a guess.
    case Status::Local:
      return method_named(result.method).family == Family::Local ? SolCode::Solved : SolCode::Limit;
    case Status::Limit: return SolCode::Limit;
    case Status::Failed: break;
  }
  return SolCode::Failure;
}

Solution solution_of(const Result& result, Sense sense) {
  Solution solution{code_of(result), std::string(to_string(result.status))};
  if (result.objective) {
    solution.message += "; " + phrase("objective %1", readable(*result.objective, 10));
    solution.x = result.x;
    // A multiplier is positive where raising the side lowers the objective that is minimised.
    for (const double y : result.multipliers) {
      solution.duals.push_back((sense == Sense::Minimize ? -y : y) + 0.0);
    }
  }
  if (result.bound) solution.message += "; " + phrase("bound %1", readable(*result.bound, 10));
  if (!result.message.empty()) solution.message += "\n" + result.message;
  return solution;
}

Solution solve_stub(const std::string& nl_file, const std::vector<std::string>& arguments) {
  const char* variable = std::getenv("cota_options");
  std::vector<std::string> words = split_words(variable == nullptr ? "" : variable);
  words.insert(words.end(), arguments.begin(), arguments.end());
  Options options;
  Watching watching;
  apply(pair_up(words), options, watching);
  const ModelFile file = open_model(nl_file);
  const WatchedRun run = run_watched(file, options, watching);
  Solution solution = solution_of(run.result, file.model().sense);
  if (run.trace_failure) solution.message.append("\n").append(run.trace_failure->what());
  return solution;
}

}  // namespace

void serve_ampl(const std::vector<std::string>& words) {
  if (words.empty()) throw InputError(phrase("-AMPL needs the name of an .nl file"));
  std::string stub = words[0];
  if (stub.ends_with(".nl")) stub.resize(stub.size() - 3);
  const std::string nl_file = stub + ".nl";
  const NlHeader header = parse_nl_header(read_file(path_from_utf8(nl_file)), nl_file);
  Solution solution;
  try {
    solution = solve_stub(nl_file, {words.begin() + 1, words.end()});
  } catch (const std::exception& error) {
    solution.message = error.what();
  }
  solution.message = "Cota " + std::string(version()) + ": " + solution.message;
  write_file(path_from_utf8(stub + ".sol"), write_sol(solution, header));
  std::cout << solution.message << '\n';
}

}  // namespace cota::cli
