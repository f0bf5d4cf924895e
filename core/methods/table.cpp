#include "methods/method.hpp"
#include "methods/sbb.hpp"

namespace cota {

const std::vector<Method>& methods() {
  static const std::vector<Method> table = {
      sbb_method(),
  };
  return table;
}

}  // namespace cota
