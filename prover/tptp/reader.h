// Reads TPTP: THF, TFF, TCF, FOF and CNF. docs/input.md says what is read and what is refused.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "kernel/problem.h"
#include "prover/tptp/input_failure.h"
#include "prover/tptp/limits.h"

namespace margay {

struct ReadOptions {
  std::string tptp_root;        // The value of $TPTP; empty if it is unset.
  bool follow_includes = true;  // If not, an include is an InputError.
  ReadLimits limits;
};

// The path "-" is standard input. Throws InputFailure.
std::unique_ptr<Problem> read_problem(const std::string& path, const ReadOptions& options = {});

// Reads `text` as if it were the content of the file `name`. Throws InputFailure.
std::unique_ptr<Problem> parse_problem(std::string_view text, const std::string& name = "text",
                                       const ReadOptions& options = {});

}  // namespace margay
