#include "model/products.hpp"

#include <algorithm>
#include <set>

#include "numeric/interval.hpp"

namespace cota {
namespace {

constexpr std::size_t longest_row = 60;
constexpr std::size_t most_row_products = 3000;

std::vector<StandardRow> linear_rows(const StandardForm& form) {
  std::vector<StandardRow> rows;
  for (const StandardRow& row : form.rows) {
    if (row.constraint) rows.push_back(row);
  }
  for (const Definition& definition : form.definitions) {
    if (const auto* sum = std::get_if<LinearForm>(&definition.formula)) {
      rows.push_back({sum->terms, -sum->constant});
      rows.back().terms.push_back({definition.result, -1});
    }
  }
  std::erase_if(rows, [](const StandardRow& row) {
    return row.terms.size() < 2 || row.terms.size() > longest_row;
  });
  return rows;
}

bool is_equation(const StandardRow& row) {
  return row.sides.finite() && row.sides.width() <= 1e-14 * magnitude(row.sides);
}

}  // namespace

ProductIndex::ProductIndex(const StandardForm& form) : partners_(form.columns()) {
  std::map<std::size_t, std::size_t> logs;
  for (std::size_t c = form.variables; c < form.columns(); ++c) {
    if (const auto factors = factors_of(form, c)) add(factors->x, factors->y, c);
    if (const auto* ratio = form.formula_of<Ratio>(c)) add(c, ratio->y, ratio->x);
    if (const auto* f = form.formula_of<Applied>(c); f != nullptr && f->f.op() == Op::Log)
      logs[f->x] = c;
  }
  for (const Definition& definition : form.definitions) {
    if (const auto* p = std::get_if<Product>(&definition.formula))
      add(p->x, p->y, definition.result);
    const auto* f = std::get_if<Applied>(&definition.formula);
    if (f != nullptr && f->f.op() == Op::Multiply && logs.contains(f->x))
      add(f->x, logs[f->x], definition.result);
  }
  for (std::size_t c = 0; c < form.variables; ++c) {
    if (form.integer[c] && form.ranges[c] == Interval(0, 1) && !partners_[c].empty()) add(c, c, c);
  }
  for (std::vector<std::size_t>& list : partners_) std::sort(list.begin(), list.end());
}

void ProductIndex::add(std::size_t x, std::size_t y, std::size_t product) {
  if (!products_.try_emplace(std::minmax(x, y), product).second) return;
  partners_[x].push_back(y);
  if (x != y) partners_[y].push_back(x);
}

std::optional<std::size_t> ProductIndex::find(std::size_t x, std::size_t y) const {
  const auto found = products_.find(std::minmax(x, y));
  return found == products_.end() ? std::nullopt : std::optional(found->second);
}

std::vector<RowProduct> row_products(const StandardForm& form) {
  const ProductIndex index(form);
  std::vector<RowProduct> found;
  for (const StandardRow& row : linear_rows(form)) {
    std::set<std::size_t> factors;
    for (const LinearTerm& term : row.terms) {
      factors.insert(index.partners(term.column).begin(), index.partners(term.column).end());
    }
    for (const std::size_t factor : factors) {
      RowProduct product{row, factor};
      for (const LinearTerm& term : row.terms) {
        product.products.push_back(index.find(term.column, factor));
        product.missing += product.products.back() ? 0 : 1;
      }
      // With one known product, this tells no more than McCormick's planes on tightened bounds.
      const std::size_t known = row.terms.size() - product.missing;
      if (known >= 2 || product.missing == 1) found.push_back(std::move(product));
      if (found.size() == most_row_products) return found;
    }
  }
  return found;
}

void add_equation_products(ColumnTable& table, std::vector<StandardRow>& rows) {
  const StandardForm& form = table.form();
  // With s = x + y, the products x*log(s) and y*log(s) add up to a convex function of s.
  for (std::size_t c = form.variables; c < form.columns(); ++c) {
    const auto* applied = form.formula_of<Applied>(c);
    if (applied != nullptr && applied->f.op() == Op::Log &&
        form.formula_of<LinearForm>(applied->x) != nullptr) {
      table.column(Applied{Elementary::x_log_x(), applied->x});
    }
  }
  for (const RowProduct& product : row_products(form)) {
    if (product.missing > 0 || !is_equation(product.row)) continue;
    LinearForm sum{{{product.factor, -product.row.sides}}};
    for (std::size_t k = 0; k < product.products.size(); ++k) {
      sum.terms.push_back({*product.products[k], product.row.terms[k].coefficient});
    }
    sum.normalize();
    rows.push_back({std::move(sum.terms), 0});
  }
}

}  // namespace cota
