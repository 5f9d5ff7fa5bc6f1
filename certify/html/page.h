// An answer as one HTML page: the verdict, the problem, the explanation, a picture, and how to
// check it. The page has no script, and loads nothing.
#pragma once

#include <string>

#include "certify/explain/explanation.h"
#include "kernel/clause.h"
#include "kernel/model.h"

namespace margay::html {

// `is_checked` says that the page reaches the user only if the checker accepts the answer.
std::string proof_page(const Clauses& clauses, const Clause* refutation, bool is_checked);
std::string model_page(Terms& terms, const Model& model, const explain::Explanation& explanation,
                       bool is_checked);
// For a model by definitions, with the terms of the given problem.
std::string definitions_page(Terms& terms, const explain::Explanation& explanation,
                             bool is_checked);

}  // namespace margay::html
