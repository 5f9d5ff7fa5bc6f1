// Laws of the unifier, of the matcher, and of the indexes that find their candidates.

#include <doctest/doctest.h>

#include <algorithm>
#include <set>

#include "kernel/discrimination_tree.h"
#include "kernel/fingerprint_index.h"
#include "support/term_pool.h"

namespace margay {
namespace {

constexpr uint32_t kUnifiersVariables = 2 * ClauseBench::kFreshVariable;

bool equal_modulo(Term left, Term right, LiteralSpan constraints) {
  const auto equates = [&](const Literal& pair) { return pair.same_atom({left, right}); };
  if (left == right || std::ranges::any_of(constraints, equates)) return true;
  return !left->is_lambda() && !right->is_lambda() && left->head() == right->head() &&
         std::ranges::equal(left->arguments(), right->arguments(), [&](Term ours, Term theirs) {
           return equal_modulo(ours, theirs, constraints);
         });
}

struct UnificationLaws : TermPool {
  // Checks each solution, and counts those without constraints.
  int unifiers(Term left, Term right, UnificationLimits limits = {}) {
    INFO(show(terms.equation(left, right)));
    Unifier unifier(terms, limits);
    const auto solved = [&](Term side) { return resolve(terms, unifier.bindings(), side); };
    int complete = 0;
    unifier.unify(left, right, kUnifiersVariables, [&](LiteralSpan constraints) {
      LiteralList instances;
      for (const Literal& constraint : constraints) instances.push_back(constraint.map(solved));
      CHECK(equal_modulo(solved(left), solved(right), instances));
      ++(constraints.empty() ? complete : constrained);
    });
    return complete;
  }

  bool matches(Term pattern, Term target) {
    INFO(show(pattern), " onto ", show(target));
    Matcher matcher(terms);
    if (!matcher.match(pattern, target)) {
      if (matcher.mark() != 0) FAIL_CHECK("a failed match left bindings");
      return false;
    }
    CHECK(instantiate(terms, pattern, matcher.values(kUnifiersVariables)) == target);
    return true;
  }

  int constrained = 0;
};

TEST_CASE_FIXTURE(UnificationLaws, "a unifier unifies, up to its constraints") {
  int complete = 0;
  for (uint32_t round = 0; round < 2 * test_scale(); ++round) {
    const std::vector<Term> pool = mixed_terms(100);
    for (Term left : pool) {
      for (Term right : pool) {
        if (left->type != right->type || left == right) continue;
        const UnificationLimits limits{random.below(4), 1 + random.below(6), random.below(3),
                                       random.one_in(2), random.one_in(2)};
        complete += unifiers(left, random.one_in(2) ? right : renamed_apart(right), limits);
      }
    }
  }
  CHECK(complete > 500);
  CHECK(constrained > 100);
}

TEST_CASE_FIXTURE(UnificationLaws, "patterns have one unifier or none") {
  const auto count = [&](auto left, auto right) { return unifiers(term(left), term(right)); };
  CHECK(count("^ [U: $i, V: $i] : (H @ V @ U)", "^ [U: $i, V: $i] : (h @ U @ (f @ V))") == 1);
  CHECK(count("^ [U: $i, V: $i] : (H @ V @ U)", "H") == 1);
  CHECK(count("^ [U: $i, V: $i] : (F @ U)", "^ [U: $i, V: $i] : (G @ V)") == 1);
  CHECK(count("^ [U: $i] : X", "^ [U: $i] : U") == 0);
  CHECK(count("F", "^ [U: $i] : (f @ (F @ U))") == 0);
  CHECK(count("h @ X @ Y", "h @ (f @ Y) @ (g @ X)") == 0);
}

TEST_CASE_FIXTURE(UnificationLaws, "a matcher matches, and finds every first-order instance") {
  int higher_order_matches = 0;
  for (uint32_t round = 0; round < 20 * test_scale(); ++round) {
    const TermList values = substitution();
    const std::vector<Term> pool = mixed_terms(20);
    for (Term pattern : pool) {
      Term instance = instantiate(terms, pattern, values);
      if (pattern->is_first_order()) {
        CHECK(matches(pattern, instance));
        if (instance->is_first_order()) CHECK(unifiers(pattern, renamed_apart(instance)) == 1);
      } else if (instance != pattern) {
        higher_order_matches += matches(pattern, instance);
      }
      for (Term other : pool) matches(pattern, other);
    }
  }
  CHECK(higher_order_matches > 30);
}

struct IndexedTerm {
  Term term;
  const std::set<Term>* removed;

  bool alive() const { return !removed->contains(term); }
};

struct IndexLaws : UnificationLaws {
  // Random terms and an instance of each, of which some are removed again.
  void fill() {
    const TermList values = substitution();
    for (Term general : mixed_terms(50 + 5 * test_scale())) {
      for (Term term : {general, instantiate(terms, general, values)}) {
        stored.push_back(term);
        tree.insert(term, {term, &removed});
        fingerprints.insert(term, {term, &removed});
        if (random.one_in(10)) removed.insert(term);
      }
    }
  }

  // `retrieve` gives what an index returns for a query, and `answers` is what a scan would ask.
  void check_against_scan(absl::FunctionRef<void(Term, std::set<Term>&)> retrieve,
                          absl::FunctionRef<bool(Term, Term)> answers) {
    fill();
    size_t wanted = 0;
    size_t returned = 0;
    for (Term query : stored) {
      std::set<Term> found;
      retrieve(query, found);
      returned += found.size();
      for (Term entry : stored) {
        if (removed.contains(entry)) {
          CHECK_FALSE(found.contains(entry));
        } else if (entry->type == query->type && answers(query, entry)) {
          CHECK_MESSAGE(found.contains(entry), show(query), " misses ", show(entry));
          ++wanted;
        }
      }
    }
    CHECK(wanted > 2 * stored.size());
    CHECK(returned < stored.size() * stored.size() / 3);
  }

  std::vector<Term> stored;
  std::set<Term> removed;
  DiscriminationTree<IndexedTerm> tree;
  FingerprintIndex<IndexedTerm> fingerprints;
};

TEST_CASE_FIXTURE(IndexLaws, "the discrimination tree returns every generalisation") {
  const auto retrieve = [&](Term query, std::set<Term>& found) {
    tree.find_generalisation(query, [&](const IndexedTerm& entry) {
      found.insert(entry.term);
      return false;
    });
  };
  check_against_scan(retrieve, [&](Term query, Term entry) { return matches(entry, query); });
}

TEST_CASE_FIXTURE(IndexLaws, "the fingerprint index returns every instance") {
  const auto retrieve = [&](Term query, std::set<Term>& found) {
    fingerprints.for_each_instance(query, [&](Term entry, const auto&) { found.insert(entry); });
  };
  check_against_scan(retrieve, [&](Term query, Term entry) { return matches(query, entry); });
}

TEST_CASE_FIXTURE(IndexLaws, "the fingerprint index returns every unifiable term") {
  const auto retrieve = [&](Term query, std::set<Term>& found) {
    fingerprints.for_each_unifiable(query, [&](Term entry, const auto&) { found.insert(entry); });
  };
  check_against_scan(
      retrieve, [&](Term query, Term entry) { return unifiers(query, renamed_apart(entry)) > 0; });
}

}  // namespace
}  // namespace margay
