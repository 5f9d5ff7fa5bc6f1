// Finds the modules of a certificate, in a package or in one file.
// Each function throws a Refusal.
#pragma once

#include <string>
#include <string_view>
#include <variant>

#include "trusted/check/checker.h"
#include "trusted/check/contract.h"
#include "trusted/check/definitions_contract.h"
#include "trusted/check/model_contract.h"

namespace margay::check {

// The result points into `package`. Its files are called `folder` + "proof.lp" and so on.
Sources package_sources(const std::string& folder, const Package& package);

// The result points into `text`, or into `storage` if a prover's output had to be unwrapped.
Sources single_file_sources(const std::string& file, std::string_view text, std::string& storage);

// The same two for a model.
using AnyModelSources = std::variant<ModelSources, DefinitionSources>;
AnyModelSources model_sources(const std::string& folder, const ModelPackage& package);
AnyModelSources single_file_model_sources(const std::string& file, std::string_view text,
                                          std::string& storage);

// What lambdapi.pkg calls its own folder.
std::string root_path(const Source& settings);

}  // namespace margay::check
