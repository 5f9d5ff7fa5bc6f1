// The model finder's attempt on a problem given as text, within the test's own process.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "certify/lambdapi/model_module.h"
#include "certify/lambdapi/package.h"
#include "certify/lambdapi/problem_module.h"
#include "prover/model/finder.h"
#include "support/certificates.h"
#include "support/parsed_problem.h"
#include "trusted/check/checker.h"

namespace margay {

// The checker's refusal of `module` as a model.lp, or "" if it accepts.
inline std::string model_refusal(const std::string& module, check::ReferenceProblem reference) {
  const check::Verdict verdict = check::check_model_package(as_model_package(module), reference);
  return verdict.refusal ? verdict.refusal->message() : "";
}

class ModelSearch {
 public:
  // A bound on the domains keeps a test finite without reading a clock.
  ModelSearch(std::string_view text, uint32_t largest_domain)
      : parsed_(text), model_(find_model(terms(), largest_domain)) {}

  const Problem& problem() { return parsed_.problem(); }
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
  std::string certificate() {
    return write_lambdapi_model(parsed_.statement(), terms().signature(), model());
  }
  std::string refusal_by_checker() { return model_refusal(certificate(), &parsed_.statement()); }
  std::string refusal_by_lambdapi() {
    return CertificateFolder(model_package_files(certificate())).lambdapi_refusal("model.lp");
  }

 private:
  ParsedProblem parsed_;
  std::optional<Model> model_;
};

}  // namespace margay
