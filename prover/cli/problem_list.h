// The problems that the operands of a command name.
#pragma once

#include <string>
#include <vector>

#include "prover/cli/options.h"

namespace margay {

struct ListedProblem {
  std::string path;
  std::string subfolder;  // For its outputs. No other problem has it.
  std::string fault;      // Why the path, a folder, gives no problem.
};

struct ProblemList {
  std::vector<ListedProblem> problems;
  size_t other_files = 0;  // In the folders, and neither problems nor axioms by their names.
};

bool is_batch(const Options& options);

// A folder stands for the files below it that end in .p or .tptp, in the order of their paths.
ProblemList list_problems(const std::vector<std::string>& operands);

}  // namespace margay
