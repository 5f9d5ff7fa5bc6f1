#include "certify/lambdapi/lemma_parts.h"

#include <algorithm>
#include <utility>

namespace margay {
namespace {

// Up to here, the parts would cost Lambdapi about as much as the whole.
constexpr size_t kMostHypothesesOfWhole = 96;
constexpr size_t kMostFactsOfWhole = 32;
constexpr size_t kMostGatheredAtOnce = 32;
// Each part repeats them.
constexpr size_t kMostVariablesOfPart = 8;

// The λ of a proof by contradiction, or null.
Proof refutation_in(Proof proof) {
  const ProofSpine spine(proof);
  const bool is_indirect = spine.head->kind == ProofNode::Kind::kLibrary &&
                           spine.head->library == Library::kByContradiction &&
                           spine.arguments.size() == 2 &&
                           proof->right->kind == ProofNode::Kind::kAssume;
  return is_indirect ? proof->right : nullptr;
}

bool has_too_many_binders(const StatedLemma& lemma) {
  Proof refutation = refutation_in(lemma.body);
  size_t facts = 0;
  for (Proof rest = refutation != nullptr ? refutation->right : lemma.body;
       rest->kind == ProofNode::Kind::kLet; rest = rest->right) {
    ++facts;
  }
  return facts > kMostFactsOfWhole || lemma.hypotheses.size() > kMostHypothesesOfWhole;
}

void collect_hypotheses(Proof proof, std::vector<Proof>& hypotheses) {
  if (proof == nullptr) return;
  if (proof->kind == ProofNode::Kind::kHypothesis) hypotheses.push_back(proof);
  for (Proof part : {proof->left, proof->right, proof->value}) collect_hypotheses(part, hypotheses);
}

}  // namespace

LemmaParts::LemmaParts(const Elaboration& elaboration, LargeLemmas large)
    : terms_(elaboration.terms()), proofs_(terms_), labels_(terms_, uncounted_) {
  for (const StatedLemma& lemma : elaboration.lemmas()) {
    if (large == LargeLemmas::kInParts && !lemma.is_disjunction &&
        lemma.variables.size() <= kMostVariablesOfPart && has_too_many_binders(lemma)) {
      take_apart(lemma);
    } else {
      lemmas_.push_back(lemma);
    }
  }
}

const LemmaParts::Origin* LemmaParts::origin_of(const Clause* clause) const {
  const auto found = origins_.find(clause);
  return found == origins_.end() ? nullptr : &found->second;
}

void LemmaParts::take_apart(const StatedLemma& lemma) {
  whole_ = &lemma;
  part_count_ = 0;
  replacements_.clear();
  std::vector<Proof> assumed = lemma.hypotheses;
  Proof refutation = refutation_in(lemma.body);
  if (refutation != nullptr) {
    assumed.push_back(proofs_.hypothesis(refutation->term));
  }
  const std::vector<Term> conjunctions = conjunctions_of(assumed);
  Proof bundle = proofs_.hypothesis(conjunctions.back());
  project(assumed, conjunctions, bundle);
  if (refutation != nullptr) {
    Proof denial = replacements_.at(assumed.back());
    replacements_[refutation->left] = denial;
  }

  Proof rest = refutation != nullptr ? refutation->right : lemma.body;
  for (; rest->kind == ProofNode::Kind::kLet; rest = rest->right) {
    Proof fact = proofs_.apply(add_part({bundle}, rest->term, with_parts(rest->value)), bundle);
    replacements_[rest->left] = fact;
  }
  Proof next = add_part({bundle}, refutation != nullptr ? terms_.truth(false) : lemma.conclusion,
                        with_parts(rest));

  // From the last hypotheses to the first, each stage gathers some and leaves the others to `next`.
  StatedLemma whole = lemma;
  size_t gathered = assumed.size();
  size_t end = lemma.hypotheses.size();
  while (true) {
    const size_t begin = end - std::min(end, kMostGatheredAtOnce);
    Proof earlier =
        begin == 0 ? proofs_.library(Library::kTruth) : proofs_.hypothesis(conjunctions[begin]);
    Proof all = earlier;
    for (size_t i = begin; i < gathered; ++i) {
      all =
          proofs_.library(Library::kAndIntro, {conjunctions[i], assumed[i]->term, all, assumed[i]});
    }
    whole.body = proofs_.apply(next, all);
    if (gathered > end) whole.body = proofs_.by_contradiction(assumed.back(), whole.body);
    whole.hypotheses.assign(assumed.begin() + begin, assumed.begin() + end);
    if (begin == 0) break;
    whole.hypotheses.insert(whole.hypotheses.begin(), earlier);
    next = add_part(whole.hypotheses, whole.conclusion, whole.body);
    for (; end > begin; --end) {
      whole.conclusion = terms_.connect(Logic::kImplies, assumed[end - 1]->term, whole.conclusion);
    }
    gathered = end;
  }
  lemmas_.push_back(std::move(whole));
}

// ⊤, then that and the first hypothesis, and so on.
std::vector<Term> LemmaParts::conjunctions_of(std::span<const Proof> hypotheses) {
  std::vector<Term> conjunctions = {terms_.truth(true)};
  for (Proof hypothesis : hypotheses) {
    conjunctions.push_back(terms_.connect(Logic::kAnd, conjunctions.back(), hypothesis->term));
  }
  return conjunctions;
}

Proof LemmaParts::add_part(std::vector<Proof> hypotheses, Term conclusion, Proof body) {
  const Clause* label = labels_.derive({}, {.rule = Rule::kResolve});
  origins_[label] = {whole_->clause, ++part_count_};
  lemmas_.push_back(
      {{label, whole_->variables, std::move(hypotheses), body}, conclusion, whole_->rules});
  Proof citation = proofs_.lemma(label);
  for (Term variable : whole_->variables) citation = proofs_.apply(citation, variable);
  return citation;
}

// Each conjunction follows from the next by a part, so a hypothesis is one step from a citation.
void LemmaParts::project(std::span<const Proof> hypotheses, TermSpan conjunctions, Proof bundle) {
  Proof both = bundle;
  for (size_t i = hypotheses.size(); i-- > 0;) {
    const auto side = [&](Library lemma) {
      return proofs_.library(lemma, {conjunctions[i], hypotheses[i]->term, both});
    };
    replacements_[hypotheses[i]] = side(Library::kAndRight);
    if (i > 0)
      both = proofs_.apply(add_part({bundle}, conjunctions[i], side(Library::kAndLeft)), bundle);
  }
}

Proof LemmaParts::with_parts(Proof proof) {
  std::vector<Proof> hypotheses;
  collect_hypotheses(proof, hypotheses);
  std::erase_if(hypotheses, [&](Proof hypothesis) { return !replacements_.contains(hypothesis); });
  std::vector<Proof> values;
  for (Proof hypothesis : hypotheses) values.push_back(replacements_.at(hypothesis));
  return proofs_.substitute(proof, {{}, {}, hypotheses, values});
}

}  // namespace margay
