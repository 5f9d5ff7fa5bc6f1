// A tuple has the components that it was made of, and is made of its components.
#pragma once

#include "trusted/problem/problem.h"

namespace margay {

void assume_tuple_laws(Problem& problem);

}  // namespace margay
