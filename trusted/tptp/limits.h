// How large a problem may be. Past a limit it is refused with InputError.
#pragma once

#include <cstddef>

namespace margay {

struct ReadLimits {
  size_t bytes = size_t{2} << 30;  // Of all files together. Positions must fit in 32 bits.
  // Brackets, negations, bound variables and arguments each count as a level. The default leaves
  // every later stage 10 kB a level of the prover's 1 GB stack.
  size_t nesting = 100'000;
  size_t type_variables = 1'000;  // Of one formula or declaration.
  size_t includes = 10'000;
  size_t include_depth = 200;
  // Terms in the pairwise disequations that $distinct stands for.
  size_t distinct_terms = 4'000'000;
  size_t distinct_in_pairs = 32;  // A $distinct of more constants than this may be left a group.
};

}  // namespace margay
