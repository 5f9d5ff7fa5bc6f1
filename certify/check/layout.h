// Finds the four modules of a certificate, in a package or in one file.
// Both functions throw a Refusal.
#pragma once

#include <string>
#include <string_view>

#include "certify/check/checker.h"
#include "certify/check/contract.h"

namespace margay::check {

// The result points into `package`. Its files are called `folder` + "proof.lp" and so on.
Sources package_sources(const std::string& folder, const Package& package);

// The result points into `text`, or into `storage` if a prover's output had to be unwrapped.
Sources single_file_sources(const std::string& file, std::string_view text, std::string& storage);

}  // namespace margay::check
