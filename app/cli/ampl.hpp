#pragma once

#include <string>
#include <vector>

namespace cota::cli {

/// `cota STUB -AMPL [KEY=VALUE]...`; `words` are the arguments without `-AMPL`. Once the header of
/// STUB.nl is read, every outcome goes into STUB.sol. Before that, throws InputError.
void serve_ampl(const std::vector<std::string>& words);

}  // namespace cota::cli
