// A proof as one file for Rocq; see docs/rocq.md.
#pragma once

#include <string>

#include "certify/elaborate/elaboration.h"

namespace margay {

std::string write_rocq(const Elaboration& elaboration);

}  // namespace margay
