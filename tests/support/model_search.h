// The model finder's attempt on a problem given as text, within the test's own process.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "certify/check/checker.h"
#include "certify/lambdapi/model_module.h"
#include "certify/lambdapi/package.h"
#include "certify/lambdapi/problem_module.h"
#include "prover/model/finder.h"
#include "support/certificates.h"
#include "support/parsed_problem.h"

namespace margay {

// The checker's refusal of `module` as a model.lp, or "" if it accepts.
inline std::string model_refusal(const std::string& module, check::ReferenceProblem reference) {
  const std::vector<PackageFile> files = model_package_files(module);
  const check::Verdict verdict =
      check::check_model_package({files[0].text, files[1].text, files[2].text}, reference);
  return verdict.refusal ? verdict.refusal->message() : "";
}

class ModelSearch {
 public:
  // A bound on the domains keeps a test finite without reading a clock.
  ModelSearch(std::string_view text, uint32_t largest_domain)
      : parsed_(text), model_(find_model(problem(), terms(), largest_domain)) {}

  Problem& problem() { return parsed_.problem(); }
  Terms& terms() { return parsed_.terms(); }
  const Declaration* symbol(std::string_view name) {
    return parsed_.constant(name)->symbol()->declaration;
  }
  bool found() const { return model_.has_value(); }

  // The rest need a model.
  Model& model() { return model_.value(); }  // NOLINT(bugprone-unchecked-optional-access)
  std::vector<uint32_t> sizes() {
    std::vector<uint32_t> found;
    for (Type sort : model().domains.sorts()) found.push_back(model().domains.size(sort));
    return found;
  }
  std::string certificate() { return write_lambdapi_model(problem(), model()); }
  std::string refusal_by_checker() {
    return model_refusal(certificate(), write_whole_problem_module(problem()));
  }
  std::string refusal_by_lambdapi() {
    return CertificateFolder(model_package_files(certificate())).lambdapi_refusal("model.lp");
  }

 private:
  ParsedProblem parsed_;
  std::optional<Model> model_;
};

}  // namespace margay
