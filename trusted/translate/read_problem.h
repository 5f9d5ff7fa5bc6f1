// From TPTP text to the classical problem that every later stage sees, and that none can change.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "trusted/problem/problem.h"
#include "trusted/tptp/reader.h"

namespace margay {

// The path "-" is standard input. Throws InputFailure.
std::unique_ptr<const Problem> read_problem(const std::string& path,
                                            const ReadOptions& options = {});

// Reads `text` as if it were the content of the file `name`. Throws InputFailure.
std::unique_ptr<const Problem> parse_problem(std::string_view text,
                                             const std::string& name = "text",
                                             const ReadOptions& options = {});

// Includes are also looked for under $TPTP.
ReadOptions options_from_environment();

}  // namespace margay
