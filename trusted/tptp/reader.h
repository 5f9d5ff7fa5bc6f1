// Reads TPTP: THF, TFF, TCF, FOF, CNF, NXF and NHF. docs/input.md says what is read and what is
// refused.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "trusted/problem/problem.h"
#include "trusted/tptp/input_failure.h"
#include "trusted/tptp/limits.h"
#include "trusted/tptp/modal_logic.h"

namespace margay {

// Among the files of a problem.
inline constexpr std::string_view kStandardInputName = "<stdin>";

struct ReadOptions {
  std::string tptp_root;        // The value of $TPTP; empty if it is unset.
  bool follow_includes = true;  // If not, an include is an InputError.
  ReadLimits limits;
};

struct Reading {
  std::unique_ptr<Problem> problem;
  std::optional<ModalLogic> logic;  // If there is one, no engine may see the problem as it is.
};

// Reads the file at `path`, or takes `text` for its content. The path "-" is standard input.
// Throws InputFailure.
Reading read_input(const std::string& path, std::optional<std::string_view> text,
                   const ReadOptions& options = {});

}  // namespace margay
