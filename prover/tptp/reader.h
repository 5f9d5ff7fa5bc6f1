// Reads TPTP: THF, TFF, TCF, FOF, CNF, NXF and NHF. docs/input.md says what is read and what is
// refused.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "kernel/problem.h"
#include "prover/tptp/input_failure.h"
#include "prover/tptp/limits.h"
#include "prover/tptp/modal_logic.h"

namespace margay {

struct ReadOptions {
  std::string tptp_root;        // The value of $TPTP; empty if it is unset.
  bool follow_includes = true;  // If not, an include is an InputError.
  ReadLimits limits;
};

struct Reading {
  std::unique_ptr<Problem> problem;
  std::optional<ModalLogic> logic;  // If there is one, no engine may see the problem as it is.
};

// The path "-" is standard input. Throws InputFailure.
Reading read_input(const std::string& path, const ReadOptions& options = {});

// Reads `text` as if it were the content of the file `name`. Throws InputFailure.
Reading parse_input(std::string_view text, const std::string& name = "text",
                    const ReadOptions& options = {});

// The same two for classical problems alone.
std::unique_ptr<Problem> read_problem(const std::string& path, const ReadOptions& options = {});
std::unique_ptr<Problem> parse_problem(std::string_view text, const std::string& name = "text",
                                       const ReadOptions& options = {});

}  // namespace margay
