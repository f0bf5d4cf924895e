#include "solver_library.hpp"

#include <cstdlib>
#include <stdexcept>

// Last, for its macros.
#include <asl.h>

namespace cota::asl {
namespace {

/// The library's macros expect a pointer named `asl`.
struct Problem {
  Problem(const std::string& stub, bool for_writing) : asl(ASL_alloc(ASL_read_fg)) {
    FILE* file = jac0dim(stub.c_str(), static_cast<ftnlen>(stub.size()));
    const int fault =
        for_writing ? fg_wread(file, ASL_return_read_err) : fg_read(file, ASL_return_read_err);
    if (fault != 0) throw std::runtime_error("the library cannot read " + stub);
  }
  Problem(const Problem&) = delete;
  Problem& operator=(const Problem&) = delete;
  ~Problem() { ASL_free(&asl); }

  ASL* asl;
};

}  // namespace

Evaluation evaluate(const std::string& stub, Point x) {
  const Problem problem(stub, false);
  ASL* asl = problem.asl;
  Evaluation result;
  result.integers = nbv + niv + nlvbi + nlvci + nlvoi;
  result.maximises = objtype[0] != 0;
  for (int i = 0; i < n_var; ++i) result.bounds.emplace_back(LUv[2 * i], LUv[2 * i + 1]);
  for (int i = 0; i < n_con; ++i) result.sides.emplace_back(LUrhs[2 * i], LUrhs[2 * i + 1]);
  for (int i = -1; i < n_con; ++i) {
    fint fault = 0;
    const double value = i < 0 ? objval(0, x.data(), &fault) : conival(i, x.data(), &fault);
    result.values.push_back(fault == 0 ? std::optional(value) : std::nullopt);
  }
  fint fault = 0;
  result.gradient.resize(x.size());
  objgrd(0, x.data(), result.gradient.data(), &fault);
  if (fault != 0) result.gradient.clear();
  return result;
}

void rewrite(const std::string& stub, const std::string& new_stub, bool binary) {
  const Problem problem(stub, true);
  ASL* asl = problem.asl;
  if (fg_write(new_stub.c_str(), nullptr, binary ? ASL_write_binary : ASL_write_ASCII) != 0) {
    throw std::runtime_error("the library cannot write " + new_stub);
  }
}

Answer read_answer(const std::string& stub) {
  const Problem problem(stub, false);
  ASL* asl = problem.asl;
  real* x = nullptr;
  real* y = nullptr;
  char* message = read_soln(&x, &y);
  if (message == nullptr) throw std::runtime_error("the library cannot read the answer to " + stub);
  Answer answer{message, Point(x, x + (x != nullptr ? n_var : 0)),
                Point(y, y + (y != nullptr ? n_con : 0)), solve_result_num};
  std::free(message);
  std::free(x);
  std::free(y);
  return answer;
}

void write_answer(const std::string& stub, const std::string& message, int code) {
  const Problem problem(stub, false);
  ASL* asl = problem.asl;
  amplflag = 1;
  solve_result_num = code;
  write_sol(message.c_str(), nullptr, nullptr, nullptr);
}

}  // namespace cota::asl
