// Checks the certificates of a theory's goals. Each lies in a folder named after its goal, and may
// assume earlier goals whose own certificates lie beside it.
#pragma once

#include <string>
#include <string_view>

#include "trusted/tptp/focus.h"
#include "trusted/verdict/saved_certificate.h"

namespace margay {

// A name that is safe for a folder, and that no other label has.
std::string folder_name(std::string_view label);

// `request.certificate` is that of the focus's goal or, if `request.is_theory`, the folder that
// holds one for each goal. Throws InputFailure.
CheckOutcome check_saved_goals(const CheckRequest& request);

}  // namespace margay
