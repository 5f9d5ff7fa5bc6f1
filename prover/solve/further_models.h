// After a finite model, others that are not isomorphic to it.
#pragma once

#include "prover/solve/searches.h"

namespace margay {

// As many as the request asks for, and as there is time for.
Result with_further_models(Result disproof, Searches& searches);

}  // namespace margay
