// The performance profile of Dolan and Moré.

#include <algorithm>
#include <cmath>
#include <fstream>

#include "problem_set.hpp"

namespace cota::benchmark {
namespace {

constexpr int doublings = 8;

double x_of(double factor) { return 70 + 540 * std::min(1.0, std::log2(factor) / doublings); }
double y_of(double share) { return 320 - 300 * share; }

void write_curve(std::ostream& svg, const std::vector<Contest>& contests, Attempt Contest::*side,
                 const char* style) {
  const auto time_of = [](const Attempt& a) {
    return a.verdict == Attempt::Verdict::Proven ? a.seconds : HUGE_VAL;
  };
  std::vector<double> factors;
  for (const Contest& contest : contests) {
    const double factor =
        time_of(contest.*side) / std::min(time_of(contest.ours), time_of(contest.peers));
    if (factor <= std::exp2(doublings)) factors.push_back(factor);
  }
  std::sort(factors.begin(), factors.end());
  svg << "<path fill='none' stroke-width='3' " << style << " d='M" << x_of(1) << ' ' << y_of(0);
  for (std::size_t k = 0; k < factors.size(); ++k) {
    svg << 'H' << x_of(factors[k]) << 'V'
        << y_of(static_cast<double>(k + 1) / static_cast<double>(contests.size()));
  }
  svg << 'H' << x_of(HUGE_VAL) << "'/>\n";
}

}  // namespace

void write_performance_profile(const std::vector<Contest>& contests,
                               const std::filesystem::path& file) {
  std::ofstream svg(file);
  svg.precision(4);
  svg << "<svg xmlns='http://www.w3.org/2000/svg' width='640' height='380' "
         "font-family='sans-serif' "
         "font-size='15'>\n<rect width='640' height='380' fill='white'/>\n";
  const auto label = [&svg](double x, double y, const char* style, const auto& text) {
    svg << "<text x='" << x << "' y='" << y << "' " << style << '>' << text << "</text>\n";
  };
  for (int percent = 0; percent <= 100; percent += 25) {
    svg << "<path stroke='#ddd' d='M70 " << y_of(percent / 100.0) << "H610'/>\n";
    label(60, y_of(percent / 100.0) + 5, "text-anchor='end'", std::to_string(percent) + "%");
  }
  for (int k = 0; k <= doublings; ++k) label(x_of(1 << k), 342, "text-anchor='middle'", 1 << k);
  label(340, 368, "text-anchor='middle'",
        "models proven within this factor of the faster solver's time");
  write_curve(svg, contests, &Contest::peers, "stroke='#d55e00'");
  write_curve(svg, contests, &Contest::ours, "stroke='#0072b2'");
  label(540, 270, "fill='#0072b2' font-weight='bold'", "Cota");
  label(540, 295, "fill='#d55e00' font-weight='bold'", "peer");
  svg << "</svg>\n";
}

}  // namespace cota::benchmark
