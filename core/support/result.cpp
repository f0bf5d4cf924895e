#include "cota/result.hpp"

namespace cota {

std::string_view to_string(Status status) {
  switch (status) {
    case Status::Optimal: return "optimal";
    case Status::Infeasible: return "infeasible";
    case Status::Unbounded: return "unbounded";
    case Status::Local: return "local";
    case Status::Limit: return "limit";
    case Status::Failed: break;
  }
  return "failed";
}

}  // namespace cota
