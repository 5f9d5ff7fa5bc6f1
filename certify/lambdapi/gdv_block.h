// The proof of one of GDV's obligations, as the Lambdapi text that GDV appends to the step's file.
// docs/gdv-lp.md describes the layout that it must fit.
#pragma once

#include <optional>
#include <string>

#include "certify/elaborate/elaboration.h"
#include "trusted/statement/statement.h"

namespace margay {

// Why no block can be written for `obligation`, if that is so.
std::optional<std::string> gdv_obstacle(const Problem& obligation);

// With the package's `root` path, the block names GDV's modules in full, and not as S and F.
std::string write_gdv_block(const Statement& obligation, const Elaboration& elaboration,
                            const std::string& root);

}  // namespace margay
