#include "cota/model.hpp"

namespace cota {

Box Model::box() const {
  Box bounds;
  bounds.reserve(variables.size());
  for (const Variable& variable : variables) bounds.push_back(variable.bounds);
  return bounds;
}

}  // namespace cota
