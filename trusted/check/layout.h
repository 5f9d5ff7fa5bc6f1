// Finds the modules of a certificate, in a package or in one file.
// Each function throws a Refusal.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "trusted/check/checker.h"
#include "trusted/check/contract.h"

namespace margay::check {

// The result points into `package`. Its files are called `folder` + "proof.lp" and so on.
Sources package_sources(const std::string& folder, const Package& package);

// The result points into `text`, or into `storage` if a prover's output had to be unwrapped.
Sources single_file_sources(const std::string& file, std::string_view text, std::string& storage);

// The library and the model, which point into `package`.
std::pair<Source, Source> model_sources(const std::string& folder, const ModelPackage& package);

}  // namespace margay::check
