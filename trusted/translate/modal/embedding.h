// Embeds a non-classical problem into higher-order logic, by writing out Kripke's semantics: a
// formula becomes the set of worlds in which it holds. docs/modal-logic.md has the semantics.
#pragma once

#include "trusted/problem/problem.h"
#include "trusted/tptp/modal_logic.h"

namespace margay {

// Turns `problem` into a classical one with the same status. Its formulas are left without wording.
void embed(Problem& problem, ModalLogic logic);

}  // namespace margay
