#include "certify/lambdapi/direct_style.h"

#include <algorithm>
#include <string>

#include "certify/lambdapi/library.h"
#include "certify/lambdapi/script_lemmas.h"
#include "kernel/traversal.h"

namespace margay {
namespace {

using NodeKind = ProofNode::Kind;

bool is_positive_unit(const Clause& clause) { return clause.size() == 1 && clause[0].positive; }

bool cites_a_premise(Proof proof) {
  return proof != nullptr && (proof->kind == NodeKind::kLemma || proof->kind == NodeKind::kInput ||
                              cites_a_premise(proof->left) || cites_a_premise(proof->right) ||
                              cites_a_premise(proof->value));
}

// A proof of ⊥ without its terms. A and B stand for the hypotheses `parts`, v for any other, ε for
// a Skolem's lemma, and E for the largest piece that cites a premise and does without the parts.
struct Outline {
  std::span<const Proof> parts;
  std::string text;
  Proof premise = nullptr;
  Term last_term = nullptr;

  void add(Proof proof) {
    const auto uses = [&](Proof part) { return count_uses(proof, part) > 0; };
    const ProofSpine spine(proof);
    // The outermost lemma belongs to the rule, and not to the premise.
    const bool is_rule =
        spine.head->kind == NodeKind::kLibrary || spine.head->kind == NodeKind::kSkolemLemma;
    if (!is_rule && cites_a_premise(proof) && std::ranges::none_of(parts, uses)) {
      premise = proof;
      text += 'E';
    } else if (proof->kind == NodeKind::kApply) {
      add(proof->left);
      if (proof->right->kind == NodeKind::kTerm) last_term = proof->right->term;
      if (proof->right->kind == NodeKind::kTerm || proof->right->kind == NodeKind::kType) return;
      text += '(';
      add(proof->right);
      text += ')';
    } else if (proof->kind == NodeKind::kAssume) {
      text += "λ";
      add(proof->right);
    } else if (proof->kind == NodeKind::kHypothesis) {
      text += proof == parts.front() ? 'A' : proof == parts.back() ? 'B' : 'v';
    } else if (proof->kind == NodeKind::kLibrary) {
      text += lambdapi_name(proof->library);
    } else {
      text += proof->kind == NodeKind::kSkolemLemma ? "ε" : "?";
    }
  }
};

}  // namespace

Term formula_of_literal(Terms& terms, const Literal& literal) {
  return refutation_of(terms, literal.negated());
}

DirectProof DirectStyle::prove_disjunction(const StatedLemma& lemma, bool may_infer) {
  const size_t size = lemma.clause->size();
  for (size_t count = size; count > 1; --count) {
    if (Proof proof = passed_on(lemma, count)) return {size - count, proof};
  }
  Proof last = lemma.hypotheses[size - 1];
  Proof absurdity = convert(lemma.body, last);
  for (size_t count = 1; may_infer && count <= std::min<size_t>(size, 2); ++count) {
    if (Proof proof = by_rule_lemma(lemma, absurdity, count)) return {size - count, proof};
  }
  return {size - 1, (*lemma.clause)[size - 1].positive ? proofs_.by_contradiction(last, absurdity)
                                                       : proofs_.assume(last, absurdity)};
}

// Null unless the last `count` literals are just the last of a premise.
Proof DirectStyle::passed_on(const StatedLemma& lemma, size_t count) {
  const ProofSpine spine(lemma.body);
  if (!cites_disjunction(spine) || spine.head->clause->size() < count) return nullptr;
  const Clause& premise = *spine.head->clause;
  const size_t first = premise.size() - count;
  const size_t variables = premise.variables().size();
  for (size_t i = 0; i < count; ++i) {
    const size_t own = lemma.clause->size() - count + i;
    if (spine.arguments[variables + first + i] != lemma.hypotheses[own] ||
        premise[first + i].positive != (*lemma.clause)[own].positive ||
        count_uses(lemma.body, lemma.hypotheses[own]) > 1) {
      return nullptr;
    }
  }
  return cut_to(citation_of(spine), first, premise.size());
}

// Null unless the rule has a lemma for how `absurdity` uses the last `count` literals.
Proof DirectStyle::by_rule_lemma(const StatedLemma& lemma, Proof absurdity, size_t count) {
  constexpr uint64_t kLargestOutlined = 400;
  if (absurdity->size > kLargestOutlined) return nullptr;
  const size_t first = lemma.clause->size() - count;
  Outline outline{std::span(lemma.hypotheses).subspan(first, count)};
  for (const Literal& literal : lemma.clause->literals().subspan(first))
    outline.text += literal.positive ? '+' : '-';
  outline.text += ' ';
  outline.add(absurdity);
  const NamedLemma* named = rule_lemma(lemma.clause->step().rule, outline.text);
  if (named == nullptr) return nullptr;
  Proof proof = proofs_.named(*named, {outline.premise});
  return named->arity == 1 ? proof : proofs_.apply(proof, outline.last_term);
}

// Where there is a choice, a citation is cut down to the literal that `wanted` refutes.
Proof DirectStyle::convert(Proof proof, Proof wanted) {
  if (proof->kind == NodeKind::kAssume)
    return proofs_.assume(proof->left, proof->term, convert(proof->right, proof->left));
  if (proof->kind == NodeKind::kFix) return proofs_.fix(proof->term, convert(proof->right));
  if (proof->kind == NodeKind::kLet) {
    Proof value = convert(proof->value);
    return proofs_.let(proof->left, proof->term, value, convert(proof->right, wanted));
  }
  const ProofSpine spine(proof);
  if (cites_disjunction(spine)) return convert_citation(proof, spine, wanted);
  std::span<const Proof> arguments = spine.arguments;
  Proof result = spine.head;
  if (result->kind == NodeKind::kLemma && disjunctions_.contains(result->clause)) {
    result = disjunctions_.at(result->clause);
  } else if (result->kind == NodeKind::kFix) {
    result = proofs_.generalised(result->term, convert(result->right), arguments[0]->term);
    arguments = arguments.subspan(1);
  } else if (result->kind == NodeKind::kLet) {
    result = convert(result);
  } else if (result->kind == NodeKind::kLibrary && result->library == Library::kByContradiction &&
             arguments.size() >= 2) {
    Proof inner = convert(arguments[1]);
    const bool is_needless =
        inner->kind == NodeKind::kAssume && is_direct(inner->left, inner->right);
    result = is_needless ? inner->right->right
                         : proofs_.library(Library::kByContradiction, {arguments[0]->term, inner});
    arguments = arguments.subspan(2);
  }
  for (Proof argument : arguments) {
    result = argument->kind == NodeKind::kTerm ? proofs_.apply(result, argument->term)
                                               : proofs_.apply(result, convert(argument));
  }
  return result;
}

Proof DirectStyle::without_skolem_lemmas(Proof proof) {
  if (proof->kind == NodeKind::kAssume)
    return proofs_.assume(proof->left, proof->term, without_skolem_lemmas(proof->right));
  if (proof->kind == NodeKind::kLet)
    return proofs_.let(proof->left, proof->term, without_skolem_lemmas(proof->value),
                       without_skolem_lemmas(proof->right));
  if (proof->kind != NodeKind::kApply && proof->kind != NodeKind::kSkolemLemma) return proof;
  const ProofSpine spine(proof);
  if (spine.head->kind == NodeKind::kFix) return proof;
  std::span<const Proof> arguments = spine.arguments;
  Proof result = spine.head;
  if (result->kind == NodeKind::kSkolemLemma) {
    Term quantified = result->term->symbol()->definition;
    for (; quantified->is_function(); arguments = arguments.subspan(1))
      quantified = terms_.apply(quantified, arguments[0]->term);
    Term predicate = quantified->argument(0);
    result = proofs_.named(choice_lemma(quantified->is(Logic::kExists)),
                           {predicate->type->domain(), predicate});
  }
  for (Proof argument : arguments) {
    result = argument->kind == NodeKind::kTerm
                 ? proofs_.apply(result, argument->term)
                 : proofs_.apply(result, without_skolem_lemmas(argument));
  }
  return result;
}

bool DirectStyle::cites_disjunction(const ProofSpine& spine) const {
  return spine.head->kind == NodeKind::kLemma && disjunctions_.contains(spine.head->clause) &&
         !is_positive_unit(*spine.head->clause);
}

// What η has left of a λ around a citation.
bool DirectStyle::is_partial_citation(Proof proof) const {
  const ProofSpine spine(proof);
  if (!cites_disjunction(spine)) return false;
  const Clause& clause = *spine.head->clause;
  return spine.arguments.size() <
         clause.variables().size() + clause.size() + clause.assumptions().size();
}

// With the assumptions after them.
LiteralList DirectStyle::literals_at(const ProofSpine& spine) {
  const TermList variables = spine.head->clause->variables();
  TermList values;
  for (size_t i = 0; i < variables.size(); ++i) values.push_back(spine.arguments[i]->term);
  LiteralList literals = clauses_.statement(*spine.head->clause);
  for (Literal& literal : literals) {
    literal =
        literal.map([&](Term side) { return replace_leaves(terms_, side, variables, values); });
  }
  return literals;
}

DirectStyle::Citation DirectStyle::citation_of(const ProofSpine& spine) {
  const Clause& clause = *spine.head->clause;
  const std::span<const Proof> arguments = spine.arguments;
  const size_t variables = clause.variables().size();
  Citation citation{disjunctions_.at(&clause), literals_at(spine)};
  citation.literals.resize(clause.size());
  citation.refutations.assign(&arguments[variables], &arguments[variables] + clause.size());
  for (Proof value : arguments.first(variables))
    citation.proof = proofs_.apply(citation.proof, value->term);
  for (Proof assumption : arguments.subspan(variables + clause.size()))
    citation.proof = proofs_.apply(citation.proof, convert(assumption));
  return citation;
}

Proof DirectStyle::convert_citation(Proof proof, const ProofSpine& spine, Proof wanted) {
  if (is_partial_citation(proof)) {
    const Literal next =
        literals_at(spine)[spine.arguments.size() - spine.head->clause->variables().size()];
    Proof refutation = proofs_.hypothesis(refutation_of(terms_, next));
    return proofs_.assume(refutation, convert(proofs_.apply(proof, refutation), refutation));
  }
  const Citation citation = citation_of(spine);
  // Best kept is a literal that the rest of the proof assumes, since that λ then goes away.
  const auto goes_on = [&](size_t i) {
    Proof given = citation.refutations[i];
    return citation.literals[i].positive &&
           (given->kind == NodeKind::kAssume || is_partial_citation(given));
  };
  const auto merit = [&](size_t i) {
    Proof given = citation.refutations[i];
    if (goes_on(i)) return 3;
    return wanted != nullptr && count_uses(given, wanted) > 0 ? 2
           : given->kind != NodeKind::kHypothesis             ? 1
                                                              : 0;
  };
  size_t kept = citation.literals.size() - 1;
  for (size_t i = kept; i-- > 0;) kept = merit(i) > merit(kept) ? i : kept;

  Proof literal = cut_to(citation, kept, kept + 1);
  Proof given = citation.refutations[kept];
  if (!citation.literals[kept].positive) return proofs_.apply(literal, convert(given));
  if (!goes_on(kept)) return proofs_.apply(convert(given), literal);
  Proof fact = proofs_.hypothesis(citation.literals[kept].atom(terms_));
  Proof rest = given->kind == NodeKind::kAssume
                   ? proofs_.assume(given->left, given->term, convert(given->right, wanted))
                   : proofs_.assume(fact, convert(proofs_.apply(given, fact), wanted));
  return proofs_.apply(rest, literal);
}

Proof DirectStyle::cut_to(const Citation& citation, size_t first, size_t end) {
  const LiteralList& literals = citation.literals;
  std::vector<Term> tails(literals.size());
  for (size_t i = literals.size(); i-- > 0;) {
    Term formula = formula_of_literal(terms_, literals[i]);
    tails[i] =
        i + 1 == literals.size() ? formula : terms_.connect(Logic::kOr, formula, tails[i + 1]);
  }
  Term kept = formula_of_literal(terms_, literals[first]);
  Proof proof = citation.proof;
  for (size_t i = 0; i < literals.size(); ++i) {
    if (i >= first && i < end) continue;
    Term atom = literals[i].atom(terms_);
    Proof refutation = convert(citation.refutations[i]);
    const auto lemma = [&](CutPlace place) -> const NamedLemma& {
      return cut_lemma(place, literals[i].positive);
    };
    if (i < first) {
      proof = proofs_.named(lemma(CutPlace::kFirst), {atom, tails[i + 1], proof, refutation});
    } else if (i + 1 < literals.size()) {
      proof =
          proofs_.named(lemma(CutPlace::kSecond), {kept, atom, tails[i + 1], proof, refutation});
    } else {
      proof = proofs_.named(lemma(CutPlace::kLastOfTwo), {kept, atom, proof, refutation});
    }
  }
  return proof;
}

}  // namespace margay
