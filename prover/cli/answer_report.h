// The answers to a question, in text and in JSON.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "prover/solve/witnesses.h"

namespace margay {

// A line for the message below the status, after a line break; or nothing.
std::string answers_remark(const Witnesses& witnesses, bool is_checked);
// Both are whole lines of output, for the problem with this name.
std::string tuple_line(const Witnesses& witnesses, const std::string& name);
std::string bindings_block(const Witnesses& witnesses, const std::string& name);
nlohmann::ordered_json answers_json(const Witnesses& witnesses);

}  // namespace margay
