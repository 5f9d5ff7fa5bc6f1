// The solver of a splitting search gets its clauses one by one, and most of what it learns is about
// cases that turn out not to matter. A fresh solver that is given just the clauses that do matter
// often refutes them in a fraction of the steps, and the certificate shrinks with them.
//
// It follows no paper.
#pragma once

#include "kernel/clause.h"

namespace margay {

// The same empty clause. The effort is in proportion to the Resolve steps that `refutation` has.
const Clause* shortest_refutation(Clauses& clauses, const Clause* refutation);

}  // namespace margay
