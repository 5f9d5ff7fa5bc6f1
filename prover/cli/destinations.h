// Where the outputs of a run go, and putting them there.
#pragma once

#include <string>

#include "prover/cli/options.h"
#include "prover/cli/report.h"

namespace margay {

// For one of several results: takes each output option to name a folder, and moves the output to
// `subfolder` of that.
void move_outputs_into(Options& options, const std::string& subfolder);

// Throws UsageError if writing is bound to fail. Leaves nothing behind.
void check_destinations(const Options& options);

// Notes the paths in the report.
void write_answer_files(Report& report, const Options& options);

// Of outputs that an earlier run has left, and of a name that coqc would refuse.
void warn_of_destinations(Report& report, const Options& options);

}  // namespace margay
