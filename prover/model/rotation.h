// A guess that a model has an automorphism, as algebras that are hard to find often do. One entry
// of a table then gives a whole orbit of them, and far fewer are left to choose.
#pragma once

#include <cstdint>

#include "prover/model/grounder.h"
#include "prover/model/vocabulary.h"

namespace margay::finder {

// It keeps the first elements, and turns the others in cycles of one length.
struct Rotation {
  uint32_t fixed;
  uint32_t length;

  Element operator()(Element element) const;
};

// Whether the problem is about one sort, with an operation of several arguments and no objects.
bool suits_rotations(const Vocabulary& vocabulary);

// Makes the functions and relations on elements respect the rotation. Constants stay free. Call it
// before grounding, in place of break_symmetry().
void assume_automorphism(Rotation rotation, const Vocabulary& vocabulary, Grounder& grounder);

}  // namespace margay::finder
