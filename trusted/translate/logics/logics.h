// The non-classical logics. A further one is a file in this folder, and a line in logics.cpp.
#pragma once

#include <vector>

#include "trusted/tptp/logic_definition.h"

namespace margay {

Logics all_logics();

LogicDefinition modal_logic();
LogicDefinition hybrid_logic();
LogicDefinition temporal_logic();
LogicDefinition dyadic_deontic_logic();
LogicDefinition announcement_logic();

}  // namespace margay
