#include "certify/lambdapi/gdv_block.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <string_view>
#include <vector>

#include "certify/lambdapi/package.h"
#include "certify/lambdapi/problem_module.h"
#include "certify/lambdapi/proof_module.h"
#include "trusted/problem/expression.h"
#include "trusted/problem/mentions.h"

namespace margay {
namespace {

constexpr std::string_view kGdvContext =
#include "embedded/stdlib-lp/gdv.lp.inc"
    ;

constexpr std::string_view kDenialPrefix = "neg_";

// GDV copies TPTP's names as they are, so only these arrive as identifiers.
bool is_gdv_name(std::string_view name) {
  return absl::ascii_islower(name[0]) &&
         std::ranges::all_of(name, [](char c) { return absl::ascii_isalnum(c) || c == '_'; });
}

// GDV numbers the problem's formulas NAME_p1, NAME_p2 and so on. They hold without Γ.
bool is_from_gdv_problem(const Formula& formula) {
  const std::string_view name = formula.name;
  const std::string_view stem = name.substr(0, name.find_last_not_of("0123456789") + 1);
  return stem.size() < name.size() && stem.ends_with("_p");
}

bool is_double_negation(const Expression* formula) {
  if (formula->kind != ExpressionKind::kNot) return false;
  const ExpressionKind inner = formula->operand(0)->kind;
  return inner == ExpressionKind::kNot || inner == ExpressionKind::kNotEquals;
}

// For the step X that negates the conjecture, GDV has the conjecture proved from neg_X, the
// negation of X. Read backwards, that is the proof of X from Γ. Null for any other obligation.
const Formula* denied_step(const Problem& obligation) {
  if (obligation.formulas.size() < 2) return nullptr;
  const Formula& last_premise = obligation.formulas[obligation.formulas.size() - 2];
  const bool is_denial = last_premise.name.starts_with(kDenialPrefix) &&
                         !is_from_gdv_problem(last_premise) &&
                         is_double_negation(last_premise.body);
  return is_denial ? &last_premise : nullptr;
}

// The lemmas of rules.lp that `text` needs. Checking all would take longer than most steps do.
std::string rules_needed_by(const std::string& text) {
  const std::string start = "\nopaque symbol ";
  const std::vector<std::string> lemmas = absl::StrSplit(std::string(rules_module()), start);
  std::string needed;
  for (size_t i = lemmas.size() - 1; i > 0; --i) {  // The first piece is the module's head.
    const std::string& lemma = lemmas[i];
    const std::string name = lemma.substr(0, lemma.find(' '));
    if (text.find(name) == std::string::npos && needed.find(name) == std::string::npos) continue;
    needed.insert(0, start + lemma.substr(0, lemma.find(';') + 1));
  }
  return needed + "\n";
}

class GdvBlock {
 public:
  GdvBlock(const Statement& statement, const Elaboration& elaboration, const std::string& root)
      : obligation_(statement.problem()),
        signature_(root.empty() ? "S." : root + ".Signature."),
        formulae_(root.empty() ? "F." : root + ".Formulae."),
        names_(statement, elaboration.terms().signature()),
        denial_(denied_step(obligation_)),
        proof_(write_proof_in_context(statement, elaboration, denial_)) {}

  std::string text() const {
    const Formula& conjecture = obligation_.formulas.back();
    const Expression* goal = denial_ != nullptr ? denial_->body->operand(0) : conjecture.body;
    const std::string step =
        denial_ != nullptr ? denial_->name.substr(kDenialPrefix.size()) : conjecture.name;
    std::string own = absl::StrCat(symbols(), premises(), "symbol conjecture : Prop ≔ ",
                                   write_expression(names_, goal), ";\n", proof_.text);
    // GDV also asks whether a leaf gives back the problem's formula, which needs no definition.
    if (!is_from_gdv_problem(conjecture)) {
      absl::StrAppend(&own, "rule ", formulae_, step, " ↪ Γᵢ conjecture theorem;\n");
    }
    return absl::StrCat(std::string(stdlib_base_module()), "flag \"eta_equality\" on;\n\n",
                        absl::StrReplaceAll(std::string(kGdvContext), {{"F.", formulae_}}),
                        rules_needed_by(own), "\n", own);
  }

 private:
  bool is_used(const Formula& formula) const {
    return std::ranges::count(proof_.use.formulas, &formula) > 0;
  }

  std::string symbols() const {
    Mentions mentions;
    for (const TypeConstructor* type : proof_.use.type_constructors) mentions.add(type);
    for (const Declaration* declaration : proof_.use.declarations) mentions.add(declaration);
    for (const Formula& formula : obligation_.formulas) {
      if (is_used(formula) || &formula == denial_ || formula.role == Role::kConjecture) {
        mentions.add(formula.body);
      }
    }
    std::string text;
    for (const TypeConstructor* type : obligation_.type_constructors) {
      if (!mentions.contains(type)) continue;
      absl::StrAppend(&text, "symbol ", names_.type_constructor(type), " : Set ≔ ", signature_,
                      type->name, ";\n");
    }
    for (const Declaration* declaration : obligation_.declarations) {
      if (!mentions.contains(declaration)) continue;
      absl::StrAppend(&text, "symbol ", names_.declaration(declaration), " : τ ",
                      names_.type(declaration->type), " ≔ ", signature_, declaration->name, ";\n");
    }
    return text;
  }

  std::string premises() const {
    std::string text;
    for (const Formula& formula : obligation_.formulas) {
      if (!is_used(formula)) continue;
      absl::StrAppend(&text, "opaque symbol ", names_.formula(&formula), " ≔ ",
                      is_from_gdv_problem(formula) ? "⇒ₖ Γ (" : "Γₑ (",
                      write_expression(names_, formula.body), ") ", formulae_, formula.name, ";\n");
    }
    return text;
  }

  const Problem& obligation_;
  std::string signature_;
  std::string formulae_;
  LambdapiNames names_;
  const Formula* denial_;
  ProofInContext proof_;
};

}  // namespace

std::optional<std::string> gdv_obstacle(const Problem& obligation) {
  if (obligation.count(Role::kConjecture) != 1 ||
      obligation.formulas.back().role != Role::kConjecture) {
    return "an obligation of GDV-LP has one conjecture, which comes last";
  }
  const auto unnamed = [](const std::string& name) { return "GDV-LP has no name for " + name; };
  const char* polymorphic = "GDV-LP has no polymorphism";
  for (const TypeConstructor* type : obligation.type_constructors) {
    if (!is_gdv_name(type->name)) return unnamed(type->name);
    if (type->arity > 0) return polymorphic;
  }
  for (const Declaration* declaration : obligation.declarations) {
    if (declaration->notation != Notation::kWord || !is_gdv_name(declaration->name)) {
      return unnamed(declaration->name);
    }
    if (!declaration->type_parameters.empty()) return polymorphic;
  }
  for (const Formula& formula : obligation.formulas) {
    if (!distinct_groups(formula).empty()) return "GDV-LP has no large $distinct";
    if (!is_gdv_name(formula.name)) return unnamed("the formula " + formula.name);
    if (!formula.type_parameters.empty() || !formula.arbitrary_types.empty()) return polymorphic;
  }
  return std::nullopt;
}

std::string write_gdv_block(const Statement& obligation, const Elaboration& elaboration,
                            const std::string& root) {
  return GdvBlock(obligation, elaboration, root).text();
}

}  // namespace margay
