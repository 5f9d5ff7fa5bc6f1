#include "prover/solve/back_ends.h"

#include <array>

#include "certify/dot/model_drawing.h"
#include "certify/dot/proof_graph.h"
#include "certify/explain/model_explanation.h"
#include "certify/explain/plain_text.h"
#include "certify/explain/proof_explanation.h"
#include "certify/html/page.h"
#include "certify/lambdapi/gdv_block.h"
#include "certify/lambdapi/general_theorem.h"
#include "certify/lambdapi/package.h"
#include "certify/lambdapi/script_module.h"
#include "certify/rocq/proof_file.h"
#include "certify/tables/kripke_tables.h"
#include "certify/tables/model_tables.h"
#include "certify/tstp/derivation.h"
#include "certify/tstp/interpretation.h"
#include "certify/tstp/outline.h"
#include "certify/tstp/valuation_text.h"
#include "certify/valuation/valuation_views.h"
#include "prover/model/evaluation.h"

namespace margay {
namespace {

// What only tells of an answer must not cost that answer.
template <typename Write>
std::string or_apology(const Write& write) {
  try {
    return write();
  } catch (const std::exception& error) {
    return std::string("No explanation could be written: ") + error.what() + "\n";
  }
}

std::string tables_of(const Disproof& disproof, const Request& request) {
  Signature& signature = disproof.terms.signature();
  const auto& kripke = signature.problem().kripke;
  return kripke ? write_kripke_tables(signature, disproof.model, *kripke, request.shows_definitions)
                : write_model_tables(signature, disproof.model, request.shows_definitions);
}

explain::Explanation explanation_of(const Disproof& disproof, const Request& request) {
  return explain::explain_model(disproof.terms, disproof.model, value_in,
                                tables_of(disproof, request));
}

// clang-format off
constexpr auto kBackEnds = std::to_array<BackEnd>({
  {"gdv-lp", "Proof",
   [](FoundProof& p, const Request& r) {
     return write_gdv_block(p.statement(), p.elaboration(), r.gdv_root);
   },
   [](const Problem& p) { return p.kripke ? "GDV-LP has no modal logic" : gdv_obstacle(p); }},
  {"tstp", "Refutation",
   [](FoundProof& p, const Request&) { return write_tstp(p.problem(), p.clauses(), p.empty_clause()); }},
  {"outline", "Refutation",
   [](FoundProof& p, const Request&) {
     return write_outline(p.problem(), p.clauses().terms(), p.empty_clause());
   }},
  {"lambdapi", "Proof",
   [](FoundProof& p, const Request& r) { return single_file(p.modules(r), r.base); }},
  {"rocq", "Proof",
   [](FoundProof& p, const Request&) { return write_rocq(p.elaboration()); }},
  {"dot", nullptr,
   [](FoundProof& p, const Request&) { return write_dot(p.clauses(), p.empty_clause()); }},
  {"explain", nullptr,
   [](FoundProof& p, const Request&) {
     return or_apology([&] {
       return explain::plain_text(
           explain::explain_proof(p.clauses(), p.empty_clause(), explain::Detail::kLines));
     });
   }},
  {"html", nullptr,
   [](FoundProof& p, const Request& r) {
     return or_apology([&] { return html::proof_page(p.clauses(), p.empty_clause(), r.check); });
   }},
});

constexpr auto kModelBackEnds = std::to_array<ModelBackEnd>({
  {"tables", true, true,
   [](const FoundModel& d, const Request& r) { return tables_of(d, r); },
   [](const FoundDefinitions& d, const Request& r) {
     return write_valuation_tables(d.problem, d.valuation, r.shows_definitions);
   }},
  {"tstp", false, false,
   [](const FoundModel& d, const Request&) {
     if (d.terms.signature().problem().kripke) tabulate_definitions(d.model, d.terms);
     return write_interpretation(d.terms.signature().problem(), d.terms, d.model);
   },
   [](const FoundDefinitions& d, const Request&) {
     return write_defined_interpretation(d.problem, d.valuation);
   }},
  {"lambdapi", false, false,
   [](const FoundModel& d, const Request&) { return single_model_file(d.module); },
   [](const FoundDefinitions& d, const Request&) { return single_model_file(d.module); }},
  {"dot", true, true,
   [](const FoundModel& d, const Request&) {
     return write_model_dot(graph_of(d.terms.signature(), d.model));
   },
   [](const FoundDefinitions& d, const Request&) {
     return write_model_dot(valuation_graph(d.problem, d.valuation));
   }},
  {"explain", true, true,
   [](const FoundModel& d, const Request& r) {
     return or_apology([&] { return explain::plain_text(explanation_of(d, r)); });
   },
   [](const FoundDefinitions& d, const Request&) {
     return explain::plain_text(explain_valuation(d.problem, d.valuation));
   }},
  {"html", true, true,
   [](const FoundModel& d, const Request& r) {
     return or_apology([&] { return html::model_page(d.terms, d.model, explanation_of(d, r), r.check); });
   },
   [](const FoundDefinitions& d, const Request& r) {
     return html::definitions_page(d.terms, explain_valuation(d.problem, d.valuation), r.check);
   }},
});
// clang-format on

}  // namespace

const Elaboration& FoundProof::elaboration() {
  if (!elaboration_) elaboration_.emplace(clauses(), empty_clause());
  return *elaboration_;
}

// One that only the checker will see is written in the quickest way.
const LambdapiModules& FoundProof::modules(const Request& request) {
  if (modules_) return *modules_;
  const bool is_shown = request.wants_certificate || request.texts.contains("lambdapi");
  const LargeLemmas large =
      is_shown && !request.lambdapi_root.empty() ? LargeLemmas::kWhole : LargeLemmas::kInParts;
  modules_ = is_shown && request.style == LambdapiStyle::kScript
                 ? write_lambdapi_script(statement_, clauses(), empty_clause(), large)
                 : write_lambdapi(statement_, elaboration(), large);
  if (is_shown && !request.lambdapi_root.empty())
    modules_ = with_general_theorem(*modules_, statement_, request.lambdapi_root);
  return *modules_;
}

std::span<const BackEnd> back_ends() { return kBackEnds; }

std::span<const ModelBackEnd> model_back_ends() { return kModelBackEnds; }

}  // namespace margay
