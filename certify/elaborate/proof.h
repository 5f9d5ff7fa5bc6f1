// The proof terms that every rule is elaborated into: hypotheses, λ and application, over the
// library's lemmas. They are kept β-normal, except where that would copy a proof.
#pragma once

#include <absl/container/node_hash_map.h>

#include <cstdint>
#include <deque>
#include <initializer_list>
#include <span>
#include <vector>

#include "calculus/identities.h"
#include "certify/elaborate/arithmetic_lemma.h"
#include "certify/elaborate/library.h"
#include "kernel/clause.h"

namespace margay {

struct ProofNode;
using Proof = const ProofNode*;

// A lemma of one back end's own. Its first `implicit` arguments follow from the types of the next
// `telling` ones.
struct NamedLemma {
  const char* name;
  uint8_t implicit;
  uint8_t telling;
  uint8_t arity;
};

struct ProofNode {
  enum class Kind : uint8_t {
    kHypothesis,   // Of `term`; each node is a hypothesis of its own.
    kAssume,       // λ left : π term. right, for a hypothesis.
    kFix,          // λ term. right, for a variable that is fresh.
    kLet,          // (λ left : π term. right) value
    kApply,        // left right
    kTerm,         // These two are arguments.
    kType,         //
    kLibrary,      // `library`
    kIdentity,     // The equation that `law` states.
    kLemma,        // The lemma that states `clause`.
    kInput,        // The premise behind the Input `clause`, or the negated conjecture.
    kSkolemLemma,  // What the Skolem constant `term` is for.
    kNamed,        // `named`
    kArithmetic,   // `arithmetic`
  };

  Kind kind;
  Proof left = nullptr;
  Proof right = nullptr;
  Term term = nullptr;
  Type type = nullptr;
  const Clause* clause = nullptr;
  Library library{};
  Law law;
  Proof value = nullptr;
  const NamedLemma* named = nullptr;
  const ArithmeticLemma* arithmetic = nullptr;
  uint64_t size = 1;
  bool has_binder = false;
};

// Makes and owns proofs.
class Proofs {
 public:
  // A proof, a term or a type.
  struct Argument {
    Argument(Proof value) : proof(value) {}  // NOLINT(google-explicit-constructor)
    Argument(Term value) : term(value) {}    // NOLINT(google-explicit-constructor)
    Argument(Type value) : type(value) {}    // NOLINT(google-explicit-constructor)

    Proof proof = nullptr;
    Term term = nullptr;
    Type type = nullptr;
  };

  explicit Proofs(Terms& terms) : terms_(terms) {}

  Terms& terms() const { return terms_; }

  // A variable that no clause and no other binder has.
  Term fresh_variable(Type type) { return terms_.variable(next_variable_++, type); }
  Proof hypothesis(Term formula);
  Proof assume(Proof hypothesis, Proof body) { return assume(hypothesis, hypothesis->term, body); }
  // Substitution leaves a hypothesis's node as it is, so only its binder has its present formula.
  Proof assume(Proof hypothesis, Term formula, Proof body);
  Proof let(Proof hypothesis, Term formula, Proof value, Proof body);
  Proof fix(Term variable, Proof body);
  Proof let(Proof hypothesis, Proof value, Proof body) {
    return let(hypothesis, hypothesis->term, value, body);
  }
  Proof apply(Proof function, Argument argument);
  // (λ variable. body) value, which stays as it is, so that `value` is written only once.
  Proof generalised(Term variable, Proof body, Term value);
  // Throws std::logic_error unless `arguments` are of the kinds that the lemma takes.
  Proof library(Library lemma, std::initializer_list<Argument> arguments = {});
  Proof named(const NamedLemma& lemma, std::initializer_list<Argument> arguments);
  Proof identity(const Identity& identity);
  Proof lemma(const Clause* clause);
  Proof arithmetic(const ArithmeticLemma& lemma);
  Proof input(const Clause* clause);
  // The lemma of the Skolem term's head, at its arguments: π (∃ p) → π (p s), or π (p s) → π (∀ p).
  Proof skolem_lemma(Term skolem_term);

  // λ h : formula. body(h)
  template <typename Body>
  Proof assuming(Term formula, const Body& body) {
    Proof assumed = hypothesis(formula);
    return assume(assumed, body(assumed));
  }

  // A proof of p, from one of ⊥ under the hypothesis `denial` of ¬p.
  Proof by_contradiction(Proof denial, Proof absurdity);

  // From a proof of left = right, one of λ variables. left = λ variables. right.
  Proof extensionality(TermSpan variables, Term left, Term right, Proof pointwise);

  struct Substitution {
    TermSpan variables;
    TermSpan values;
    std::span<const Proof> hypotheses;
    std::span<const Proof> proofs;
  };
  Proof substitute(Proof proof, const Substitution& substitution);
  // The same, but a proof that would be copied is bound in front of the result.
  Proof instantiate(Proof proof, const Substitution& substitution);

 private:
  static constexpr uint32_t kFirstFreshVariable = 1U << 28;

  Proof add(ProofNode node);

  Terms& terms_;
  std::deque<ProofNode> nodes_;
  absl::node_hash_map<std::vector<Term>, ArithmeticLemma> arithmetic_;  // By what they state.
  uint32_t next_variable_ = kFirstFreshVariable;
};

// A proof as `head arguments…`, where the head is no application.
struct ProofSpine {
  explicit ProofSpine(Proof proof);

  Proof head;
  std::vector<Proof> arguments;
};

// How often `hypothesis` occurs in `proof`.
size_t count_uses(Proof proof, Proof hypothesis);

// Whether `absurdity` is `denial` applied to a proof that does without it.
bool is_direct(Proof denial, Proof absurdity);

// What a lemma assumes in order to refute `literal`.
Term refutation_of(Terms& terms, const Literal& literal);

}  // namespace margay
