#pragma once

#include <optional>
#include <string_view>

#include "cota/expression.hpp"
#include "cota/interval.hpp"

// What each operation of the language means, on numbers and on intervals. A function of one
// argument ignores `b`.

namespace cota {

/// Such as "sqrt", "min" or "+".
std::string_view name_of(Op op);

/// The function, such as Op::Sqrt or Op::Min, that the plain language calls `name`.
std::optional<Op> function_named(std::string_view name);

/// NaN where the operation is undefined or overflows, and if an operand is NaN.
double operate(Op op, double a, double b = 0);
Interval operate(Op op, Interval a, Interval b = 0);

/// First and second derivatives with respect to the operands `a` and `b`.
template <class T>
struct Partials {
  T a = 0;
  T b = 0;
  T aa = 0;
  T ab = 0;
  T bb = 0;
};

enum class Order { First, Second };

/// `value` is the operation's result. At a kink a number gives one subgradient, and an interval
/// gives all. Where a slope is infinite a number gives an infinity. With `b_is_constant`, the
/// derivatives by `b` may be left out.
template <class T>
Partials<T> partials(Op op, T a, T b, T value, bool b_is_constant, Order order);

/// What is proven of a function on a whole box, from worst to best.
enum class Regularity {
  Partial,     ///< It may be undefined somewhere.
  Defined,     ///< It may jump.
  Continuous,  ///< It may have a kink or an infinite slope.
  Smooth,      ///< It is twice continuously differentiable.
};

Regularity regularity(Op op, Interval a, Interval b = 0);

}  // namespace cota
