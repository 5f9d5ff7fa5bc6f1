#include "certify/rocq/library.h"

#include <absl/strings/str_cat.h>
#include <absl/strings/str_replace.h>

#include <array>

namespace margay {
namespace {

struct RocqLemma {
  const char* name;
  const char* statement;
  const char* tactic;
};

// In a tactic, a word in capitals is short for a name of the standard library.
std::string with_full_names(const std::string& tactic) {
  return absl::StrReplaceAll(tactic,
                             {{"NNPP", "Classical_Prop.NNPP"},
                              {"PROPEXT", "PropExtensionality.propositional_extensionality"},
                              {"FUNEXT", "FunctionalExtensionality.functional_extensionality"},
                              {"SPEC", "ClassicalEpsilon.epsilon_spec"},
                              {"EPSILON", RocqSignature::kEpsilon}});
}

constexpr const char* kByLogic = "intros; apply NNPP; tauto";
constexpr const char* kByEquivalence = "intros; apply PROPEXT, NNPP; tauto";
constexpr const char* kBySubstitution = "repeat intro; subst; tauto";

RocqLemma rocq_lemma(Library lemma) {
  using enum Library;
  // clang-format off
  switch (lemma) {
    case kTruth: return {"truth", "True", "tauto"};
    case kAbsurdity: return {"absurdity", "forall p : Prop, False -> p", "tauto"};
    case kByContradiction: return {"by_contradiction", "forall p : Prop, ~ ~ p -> p", "exact NNPP"};
    case kAndIntro: return {"both", R"(forall p q : Prop, p -> q -> p /\ q)", "tauto"};
    case kAndLeft: return {"and_left", R"(forall p q : Prop, p /\ q -> p)", "tauto"};
    case kAndRight: return {"and_right", R"(forall p q : Prop, p /\ q -> q)", "tauto"};
    case kOrLeft: return {"or_left", R"(forall p q : Prop, p -> p \/ q)", "tauto"};
    case kOrRight: return {"or_right", R"(forall p q : Prop, q -> p \/ q)", "tauto"};
    case kNeither: return {"neither", R"(forall p q : Prop, ~ p -> ~ q -> ~ (p \/ q))", "tauto"};
    case kExistsIntro:
      return {"witness", "forall (A : Type) (P : A -> Prop) (x : A), P x -> exists y : A, P y",
              "exact Logic.ex_intro"};
    case kChoice:
      return {"chosen", "forall (A : Type) (a : inhabited A) (P : A -> Prop), "
                        "(exists x : A, P x) -> P (EPSILON a P)", "exact SPEC"};
    case kReflexivity: return {"reflexive", "forall (A : Type) (x : A), x = x", "reflexivity"};
    case kSymmetry:
      return {"symmetric", "forall (A : Type) (x y : A), x = y -> y = x", "exact Logic.eq_sym"};
    case kForwards:
      return {"forwards", "forall (A : Type) (x y : A), x = y -> forall P : A -> Prop, P x -> P y",
              kBySubstitution};
    case kBackwards:
      return {"backwards", "forall (A : Type) (x y : A), x = y -> forall P : A -> Prop, P y -> P x",
              kBySubstitution};
    case kEqualFunctions:
      return {"equal_functions",
              "forall (A B : Type) (f g : A -> B), (forall x : A, f x = g x) -> f = g",
              "exact (@FUNEXT)"};
    case kUnequalFunctions:
      return {"unequal_functions", "forall (A B : Type) (f g : A -> B) (x : A), f x <> g x -> f <> g",
              kBySubstitution};
    case kEqualsTrue: return {"equals_true", "forall p : Prop, p -> p = True", kByEquivalence};
    case kEqualsFalse: return {"equals_false", "forall p : Prop, ~ p -> p = False", kByEquivalence};
    case kEqualOfIff:
      return {"equal_of_iff", "forall p q : Prop, (p <-> q) -> p = q", "exact PROPEXT"};
    case kIffOfTruths: return {"iff_of_truths", "forall p q : Prop, p -> q -> (p <-> q)", "tauto"};
    case kIffOfFalsehoods:
      return {"iff_of_falsehoods", "forall p q : Prop, ~ p -> ~ q -> (p <-> q)", "tauto"};
    case kNotIffLeftTrue:
      return {"not_iff_left", "forall p q : Prop, p -> ~ q -> ~ (p <-> q)", "tauto"};
    case kNotIffRightTrue:
      return {"not_iff_right", "forall p q : Prop, ~ p -> q -> ~ (p <-> q)", "tauto"};
    case kEqualTruths: return {"equal_truths", "forall p q : Prop, p -> q -> p = q", kByEquivalence};
    case kEqualFalsehoods:
      return {"equal_falsehoods", "forall p q : Prop, ~ p -> ~ q -> p = q", kByEquivalence};
    case kUnequalLeftTrue:
      return {"unequal_left", "forall p q : Prop, p -> ~ q -> p <> q", kBySubstitution};
    case kUnequalRightTrue: break;
  }
  // clang-format on
  return {"unequal_right", "forall p q : Prop, ~ p -> q -> p <> q", kBySubstitution};
}

struct RocqConnective {
  const char* name;
  const char* sign;
};

RocqConnective rocq_connective(Logic connective) {
  // clang-format off
  switch (connective) {
    case Logic::kNot: return {"not", "~"};
    case Logic::kAnd: return {"and", "/\\"};
    case Logic::kOr: return {"or", "\\/"};
    case Logic::kImplies: return {"implies", "->"};
    case Logic::kIff: return {"iff", "<->"};
    case Logic::kForall: return {"forall", "forall"};
    case Logic::kExists: return {"exists", "exists"};
    default: return {"equals", "="};
  }
  // clang-format on
}

}  // namespace

std::string RocqLibrary::prove(const std::string& wanted, const std::string& statement,
                               const std::string& tactic) {
  std::string name = signature_.fresh(wanted);
  if (proved_.insert(name).second) {
    absl::StrAppend(&script_, "  assert (", name, " : ", with_full_names(statement),
                    ")\n    by (clear; ", with_full_names(tactic), ").\n");
  }
  return name;
}

std::string RocqLibrary::cite(Library lemma) {
  const auto [name, statement, tactic] = rocq_lemma(lemma);
  return prove(name, statement, tactic);
}

std::string RocqLibrary::cite_counterexample() {
  return prove("counterexample",
               "forall (A : Type) (a : inhabited A) (P : A -> Prop), "
               "P (EPSILON a (fun x : A => ~ P x)) -> forall x : A, P x",
               "exact (fun A a P h x => NNPP _ (fun n => "
               "SPEC a (fun y => ~ P y) (Logic.ex_intro _ x n) h))");
}

std::string RocqLibrary::cite(Law law) {
  const auto [word, sign] = rocq_connective(law.connective);
  if (law.operands == Operands::kVacuous) {
    return prove(
        absl::StrCat("vacuous_", word),
        absl::StrCat("forall A : Type, inhabited A -> forall p : Prop, (", sign, " _ : A, p) = p"),
        "intros; apply PROPEXT; firstorder");
  }
  if (law.connective == Logic::kEquals && law.operands == Operands::kSame) {
    return prove("equals_same", "forall (A : Type) (x : A), (x = x) = True", kByEquivalence);
  }

  // In the order of Operands: the end of the name, and the two operands.
  // clang-format off
  constexpr std::array<std::array<const char*, 3>, 7> kShapes = {{
      {"true_first", "True", "p"}, {"true", "p", "True"}, {"false_first", "False", "p"},
      {"false", "p", "False"}, {"same", "p", "p"}, {"not_first", "(~ p)", "p"}, {"not", "p", "(~ p)"}}};
  // clang-format on
  constexpr std::array kOutcomes = {"True", "False", "p", "(~ p)"};
  const auto [shape, left, right] = kShapes[static_cast<size_t>(law.operands)];
  const bool is_unary = law.connective == Logic::kNot;
  const bool is_closed = is_unary && law.operands != Operands::kNegatedLast;
  const std::string statement =
      absl::StrCat(is_closed ? "(" : "forall p : Prop, (", is_unary ? "" : left, " ", sign, " ",
                   right, ") = ", kOutcomes[static_cast<size_t>(outcome_of(law))]);
  if (law.connective != Logic::kEquals) {
    return prove(absl::StrCat(word, "_", shape), statement, kByEquivalence);
  }
  return prove(absl::StrCat("equation_", shape), statement,
               "intros; apply PROPEXT; match goal with |- ?a = ?b <-> _ => "
               "generalize (PROPEXT a b) (Logic.eq_ind a (fun c => a <-> c) (Logic.iff_refl a) b); "
               "cbv beta; generalize (a = b) end; " +
                   std::string(kByLogic));
}

}  // namespace margay
