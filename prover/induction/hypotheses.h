// How hypotheses, and the lemmas that do not rewrite, come to bear on a branch.
#pragma once

#include <vector>

#include "prover/induction/branch.h"

namespace margay::induction {

// Adds the instances that the branch's terms suggest. False if that tells it nothing new.
bool add_instances(Steps& steps, const Program& program, const Simplifier& simplifier,
                   Branch& branch);

struct Fertilised {
  Branch branch;
  int hypotheses_used = 0;
};

// What the branch becomes as facts are rewritten by equational hypotheses and undirected lemmas,
// either way and several times. Boyer and Moore call that cross-fertilisation. If one of them is
// contradictory, it is the last.
std::vector<Fertilised> fertilise(Steps& steps, const Simplifier& simplifier, const Branch& branch);

// By the ground solver. Null if the branch has a model, or no numbers.
const Clause* refute_by_arithmetic(Steps& steps, Algebra& algebra, const Branch& branch);

}  // namespace margay::induction
