// Answers to a question, once it is known to have one.
#pragma once

#include "prover/cli/further_search.h"
#include "prover/cli/report.h"

namespace margay {

bool wants_answer(const Options& options, const Problem& problem);

// Adds an answer to the report of a proof, or says in its message why there is none.
void add_answer(Report& report, const FurtherSearch& search);

}  // namespace margay
