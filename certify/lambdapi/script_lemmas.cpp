#include "certify/lambdapi/script_lemmas.h"

#include <array>

namespace margay {
namespace {

struct FixedShape {
  Rule rule;
  std::string_view outline;
  NamedLemma lemma;
};

constexpr NamedLemma on_premise(const char* name, uint8_t arity = 1) { return {name, 0, 0, arity}; }

// clang-format off
constexpr auto kFixedShapes = std::to_array<FixedShape>({
  {Rule::kCNFNeg, "+ E(A)", on_premise("CNFNeg¬")},
  {Rule::kCNFConj, "+ A(@∧ₑ₁(E))", on_premise("CNFConj∧₁")},
  {Rule::kCNFConj, "+ A(@∧ₑ₂(E))", on_premise("CNFConj∧₂")},
  {Rule::kCNFConj, "- E(@∨ᵢ₁(A))", on_premise("CNFConj∨₁")},
  {Rule::kCNFConj, "- E(@∨ᵢ₂(A))", on_premise("CNFConj∨₂")},
  {Rule::kCNFConj, "+ E(λ@⊥ₑ(A(v)))", on_premise("CNFConj⇒₁")},
  {Rule::kCNFConj, "- E(λA)", on_premise("CNFConj⇒₂")},
  {Rule::kCNFDisj, "-- E(@∧ᵢ(A)(B))", on_premise("CNFDisj∧")},
  {Rule::kCNFDisj, "-+ B(E(A))", on_premise("CNFDisj⇒")},
  {Rule::kCNFAll, "- E(@∃ᵢ(A))", on_premise("CNFAll∃", 2)},
  {Rule::kHeuInst, "- E(@∃ᵢ(A))", on_premise("HeuInst∃", 2)},
  {Rule::kCNFEx, "+ A(ε(E))", on_premise("CNFEx∃")},
  {Rule::kCNFEx, "- E(ε(A))", on_premise("CNFEx∀")},
  {Rule::kLiftEq, "+ A(⇔₌(E))", on_premise("LiftEq⇔")},
  {Rule::kPFE, "+ PFE₁(A)(E)", on_premise("PFE₌", 2)},
  {Rule::kNFE, "- E(@funExt(ε(A)))", on_premise("NFE₌")},
  {Rule::kPBE, "-+ PBE₂(A)(B)(E)", on_premise("PBE→")},
  {Rule::kPBE, "+- PBE₁(A)(B)(E)", on_premise("PBE←")},
  {Rule::kPBE, "-+ PBE⇔₂(A)(B)(E)", on_premise("PBE⇔→")},
  {Rule::kPBE, "+- PBE⇔₁(A)(B)(E)", on_premise("PBE⇔←")},
  {Rule::kNBE, "-- E(NBE₂(A)(B))", on_premise("NBE⁻")},
  {Rule::kNBE, "++ E(NBE₁(A)(B))", on_premise("NBE⁺")},
  {Rule::kNBE, "-- E(NBE⇔₂(A)(B))", on_premise("NBE⇔⁻")},
  {Rule::kNBE, "++ E(NBE⇔₁(A)(B))", on_premise("NBE⇔⁺")},
});

struct BriefForm {
  Library lemma;
  NamedLemma form;
  Rule rule = Rule::kInput;  // The one rule that it serves, or this for all.
};

constexpr NamedLemma leibniz(const char* name) { return {name, 3, 1, 6}; }

constexpr auto kBriefForms = std::to_array<BriefForm>({
  {Library::kForwards, leibniz("Para→"), Rule::kPara},
  {Library::kBackwards, leibniz("Para←"), Rule::kPara},
  {Library::kBackwards, leibniz("RW←"), Rule::kRW},
  {Library::kBackwards, leibniz("Simp←"), Rule::kSimp},
  {Library::kBackwards, leibniz("Unfold←"), Rule::kUnfold},
  {Library::kForwards, leibniz("subst→")},
  {Library::kBackwards, leibniz("subst←")},
  {Library::kSymmetry, {"sym₌", 3, 1, 4}},
  {Library::kEqualsTrue, {"true₌", 1, 1, 2}},
  {Library::kEqualsFalse, {"false₌", 1, 1, 2}},
  {Library::kNeither, {"neither∨", 2, 2, 4}},
  {Library::kAndIntro, {"∧ᵢ", 2, 2, 4}},
  {Library::kAndLeft, {"∧ₑ₁", 2, 1, 3}},
  {Library::kAndRight, {"∧ₑ₂", 2, 1, 3}},
  {Library::kReflexivity, {"eq_refl", 1, 1, 2}},
});

constexpr std::array<std::array<NamedLemma, 2>, 3> kCuts = {{
  {{{"cutₗ¬", 2, 1, 4}, {"cutₗ", 2, 1, 4}}},
  {{{"cutₘ¬", 3, 1, 5}, {"cutₘ", 3, 1, 5}}},
  {{{"cutᵣ¬", 2, 1, 4}, {"cutᵣ", 2, 1, 4}}},
}};
// clang-format on

}  // namespace

const NamedLemma& cut_lemma(CutPlace place, bool is_positive) {
  return kCuts[static_cast<size_t>(place)][is_positive];
}

const NamedLemma& choice_lemma(bool is_witness) {
  static constexpr std::array<NamedLemma, 2> kChoices = {{{"ε∀", 0, 0, 3}, {"ε∃", 0, 0, 3}}};
  return kChoices[is_witness];
}

const NamedLemma* brief_form(Library lemma, Rule rule) {
  for (const BriefForm& row : kBriefForms) {
    if (row.lemma == lemma && (row.rule == rule || row.rule == Rule::kInput)) return &row.form;
  }
  return nullptr;
}

const char* application_lemma(bool takes_term, Rule rule) {
  if (takes_term) return rule == Rule::kCNFAll ? "CNFAll∀" : "apply∀";
  return rule == Rule::kPara ? "Para¬" : "apply⇒";
}

const NamedLemma* rule_lemma(Rule rule, std::string_view outline) {
  for (const FixedShape& row : kFixedShapes) {
    if (row.rule == rule && row.outline == outline) return &row.lemma;
  }
  return nullptr;
}

}  // namespace margay
