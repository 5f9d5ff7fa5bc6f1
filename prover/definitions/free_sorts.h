// Which sorts the premises treat as datatypes without declaring them so.
#pragma once

#include <vector>

#include "kernel/term.h"

namespace margay::definitions {

// The sorts that premises enumerate, and those with distinct objects, which are then their only
// constructors. With `term_models`, they
// get some more elements, and so come the sorts with functions that are said to be injective or
// that equations match on. If that adds nothing, there are none. New elements are added to the
// signature.
std::vector<Datatype> free_sorts(Terms& terms, bool term_models);

}  // namespace margay::definitions
