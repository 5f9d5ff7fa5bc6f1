// A certificate as a user receives it: the problem and its proof, with the library beside them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "certify/lambdapi/proof_module.h"
#include "trusted/check/checker.h"

namespace margay {

// Where System HOL comes from: our own base module, or Lambdapi's standard library.
enum class LambdapiBase { kBundled, kStdlib };

enum class LambdapiStyle { kScript, kTerm };

struct PackageFile {
  std::string name;
  std::string text;
};

// lambdapi.pkg, base.lp, rules.lp, any theorem.lp, problem.lp and proof.lp, in this order.
std::vector<PackageFile> package_files(const LambdapiModules& modules, LambdapiBase base);

// lambdapi.pkg, finite.lp and model.lp, in this order. `model` is from write_lambdapi_model().
std::vector<PackageFile> model_package_files(const std::string& model);

// The same, as the checker takes them.
check::Package as_package(const LambdapiModules& modules,
                          LambdapiBase base = LambdapiBase::kBundled);
check::ModelPackage as_model_package(const std::string& model);

// The modules of a proof, or of a model, as the sections of one Lambdapi file.
std::string single_file(const LambdapiModules& modules, LambdapiBase base);
std::string single_model_file(const std::string& model);

// The sources of two modules, for a text that is no certificate.
std::string_view stdlib_base_module();
std::string_view rules_module();

// Whether a file that starts with `text` came from the functions above, in any release.
// Its first line is enough.
bool is_written_by_margay(std::string_view text);

}  // namespace margay
