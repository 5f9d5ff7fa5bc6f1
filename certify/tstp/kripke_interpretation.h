// A Kripke structure in TPTP's form for one: its worlds, and in each the domains and mappings.
#pragma once

#include <string>

#include "kernel/model.h"
#include "kernel/term.h"

namespace margay {

// That form is first-order, and has one modality without an index.
bool has_kripke_form(const Problem& problem, const Model& model);

std::string write_kripke_interpretation(const Problem& problem, Terms& terms, const Model& model);

}  // namespace margay
