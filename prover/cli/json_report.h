// A report as one line of JSON. docs/json.md describes it, and docs/result.schema.json defines it.
#pragma once

#include <string>

#include "prover/cli/options.h"
#include "prover/cli/report.h"

namespace margay {

// Ends with a line break, and holds no other.
std::string json_report(const Report& report, const Options& options);

}  // namespace margay
