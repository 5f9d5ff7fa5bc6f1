// Random problems over vocabulary.h, of which about half are theorems.
#pragma once

#include <string>

#include "support/random_thf.h"

namespace margay {

// A valid formula, or a near miss, which has another term in one place. That looks like a theorem,
// and so is the kind of non-theorem that a faulty rule would prove.
std::string schema_instance(RandomThf& random, bool near_miss);

// Its formulas, without the declarations.
std::string random_problem(RandomThf& random);

}  // namespace margay
