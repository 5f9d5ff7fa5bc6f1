// The texts that a proof or a model can be given as. Each is one row of a table.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "certify/elaborate/elaboration.h"
#include "certify/lambdapi/proof_module.h"
#include "prover/engine/engine.h"
#include "prover/solve/request.h"

namespace margay {

// A refutation, and what several back ends need of it. That is made once, when first asked for.
class FoundProof {
 public:
  FoundProof(const Statement& statement, const Refutation& refutation)
      : statement_(statement), refutation_(refutation) {}

  const Statement& statement() const { return statement_; }
  const Problem& problem() const { return statement_.problem(); }
  const Clauses& clauses() const { return refutation_.clauses; }
  const Clause* empty_clause() const { return refutation_.empty_clause; }
  const Elaboration& elaboration();
  const LambdapiModules& modules(const Request& request);

 private:
  const Statement& statement_;
  Refutation refutation_;
  std::optional<Elaboration> elaboration_;
  std::optional<LambdapiModules> modules_;
};

struct BackEnd {
  std::string_view name;  // As in `--proof NAME` and `--NAME FILE`.
  const char* szs_form;   // What the SZS lines around it say, if it is printed.
  std::string (*write)(FoundProof&, const Request&);
  // Why it could write no proof of the problem, if that is so. Asked before the search.
  std::optional<std::string> (*obstacle)(const Problem&) = nullptr;
};

// In the order in which they are printed.
std::span<const BackEnd> back_ends();

// A row with the name of one above serves the same option.
struct FoundModel : Disproof {
  const std::string& module;  // Of its certificate: the text that is checked.
};

struct FoundDefinitions {
  const Problem& problem;
  Terms& terms;  // Of that problem.
  const Valuation& valuation;
  const std::string& module;
};

struct ModelBackEnd {
  std::string_view name;
  bool is_comment;         // Otherwise it is printed between SZS lines.
  bool shows_definitions;  // It is for people, who want the tables of defined symbols too.
  std::string (*write)(const FoundModel&, const Request&);
  std::string (*write_definitions)(const FoundDefinitions&, const Request&);
};

std::span<const ModelBackEnd> model_back_ends();

}  // namespace margay
