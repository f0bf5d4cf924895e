#include "methods/method.hpp"

namespace cota {

const std::vector<Method>& methods() {
  static const std::vector<Method> table = {};
  return table;
}

}  // namespace cota
