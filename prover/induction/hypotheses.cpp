#include "prover/induction/hypotheses.h"

#include <algorithm>
#include <array>
#include <functional>
#include <utility>

#include "kernel/scramble.h"
#include "kernel/substitution.h"
#include "kernel/traversal.h"
#include "prover/ground/ground_solver.h"

namespace margay::induction {
namespace {

constexpr int kMostMatchSteps = 400;
constexpr size_t kMostInstancesOfClause = 12;
constexpr size_t kMostVariants = 40;
constexpr int kLongestFertilisation = 4;

TermList ground_subterms(const ClauseList& clauses) {
  TermList found;
  absl::flat_hash_set<Term> seen;
  for (const Clause* clause : clauses) {
    for_each_subterm(clause->literals(), [&](Term part) {
      if (!seen.insert(part).second) return false;
      if (part->is_closed() && part->is_ground()) found.push_back(part);
      return true;
    });
  }
  return found;
}

// Finds values for the variables of a clause, by matching some of its calls.
class Triggering {
 public:
  // A hypothesis is worth more trouble than a lemma: inner calls count, and values are guessed.
  Triggering(Context& context, const Program& program, const Clause* clause, const TermList& terms,
             bool is_hypothesis)
      : matcher_(context.matcher),
        program_(program),
        clause_(clause),
        terms_(terms),
        is_hypothesis_(is_hypothesis) {
    for_each_subterm(clause->literals(), [&](Term part) {
      if (part->is_ground() || part->is_variable() || !part->is_closed()) return !part->is_ground();
      const bool is_call = !part->is_formula() && !program.is_constructed(part) &&
                           part->op() == Operator::kNone && !part->is_lambda();
      if (is_call && std::ranges::count(patterns_, part) == 0) patterns_.push_back(part);
      return !is_call || is_hypothesis;
    });
    std::ranges::stable_sort(patterns_, {}, [](Term each) { return ~each->size; });
  }

  std::vector<TermList> instances() {
    extend(0);
    return std::move(found_);
  }

 private:
  void extend(size_t next) {
    if (steps_++ > kMostMatchSteps || found_.size() >= kMostInstancesOfClause) return;
    TermList values = matcher_.values(clause_->variable_bound());
    const auto is_open = [&](Term variable) { return values[variable->index] == nullptr; };
    const TermList variables = clause_->variables();
    const auto* open = std::ranges::find_if(variables, is_open);
    if (open == variables.end()) {
      if (std::ranges::count(found_, values) == 0) found_.push_back(std::move(values));
    } else if (next < patterns_.size()) {
      if (std::ranges::any_of(variables_of(patterns_[next]), is_open))
        match(patterns_[next], next + 1);
      extend(next + 1);
    } else if (is_hypothesis_ &&
               std::ranges::count_if(variables, is_open) <= 1 + (found_.empty() ? 1 : 0)) {
      const auto is_in_pattern = [&](Term pattern) { return has_variable(pattern, *open); };
      if (found_.empty() || std::ranges::none_of(patterns_, is_in_pattern)) match(*open, next);
    }
  }

  void match(Term pattern, size_t next) {
    for (Term term : terms_) {
      if (term->type != pattern->type) continue;
      if (pattern->is_variable() && !program_.is_parameter(term)) continue;
      const size_t mark = matcher_.mark();
      if (!matcher_.match(pattern, term)) continue;
      extend(next);
      matcher_.undo(mark);
    }
  }

  Matcher& matcher_;
  const Program& program_;
  const Clause* clause_;
  const TermList& terms_;
  const bool is_hypothesis_;
  TermList patterns_;
  std::vector<TermList> found_;
  int steps_ = 0;
};

// One number for all the facts of a branch, in any order.
uint64_t digest_of(const ClauseList& clauses) {
  uint64_t digest = 0;
  for (const Clause* clause : clauses) {
    for (const Literal& literal : clause->literals())
      digest += scramble(2 * uint64_t{literal.left->id} + (literal.positive ? 1 : 0));
  }
  return digest;
}

// `fact` with `to` for `from`: everywhere, and on each side of an equation alone.
TermList rewritten_atoms(Terms& terms, Term atom, Term from, Term to) {
  TermList atoms = {replace(terms, atom, from, to)};
  if (!atom->is(Logic::kEquals) || !has_subterm(atom->argument(0), from) ||
      !has_subterm(atom->argument(1), from))
    return atoms;
  atoms.push_back(terms.equation(replace(terms, atom->argument(0), from, to), atom->argument(1)));
  atoms.push_back(terms.equation(atom->argument(0), replace(terms, atom->argument(1), from, to)));
  return atoms;
}

class Fertiliser {
 public:
  Fertiliser(Steps& steps, const Simplifier& simplifier) : steps_(steps), simplifier_(simplifier) {}

  std::vector<Fertilised> run(const Branch& start) {
    variants_.reserve(kMostVariants + 1);
    variants_.push_back({start});
    lengths_.push_back(0);
    seen_.insert(digest_of(start.facts()));
    for (size_t i = 0; i < variants_.size() && !is_done() && lengths_[i] < kLongestFertilisation;
         ++i) {
      for (const Clause* equation : variants_[i].branch.hypotheses()) {
        if (is_unit_equation(equation)) use(i, equation, true);
      }
      for (const Clause* equation : simplifier_.undirected_lemmas()) use(i, equation, false);
    }
    variants_.erase(variants_.begin());
    return std::move(variants_);
  }

 private:
  bool is_done() const {
    return variants_.size() > kMostVariants || variants_.back().branch.contradiction() != nullptr;
  }

  void use(size_t parent, const Clause* equation, bool is_hypothesis) {
    Matcher& matcher = steps_.context().matcher;
    const TermSpan sides = (*equation)[0].left->arguments();
    for (const Clause* fact : variants_[parent].branch.facts()) {
      for (Term term : ground_subterms({fact})) {
        for (const size_t side : {0, 1}) {
          if (is_done()) return;
          if (sides[side]->is_variable() || term->type != sides[side]->type ||
              !matcher.match(sides[side], term))
            continue;
          const TermList values = matcher.values(equation->variable_bound());
          matcher.undo();
          Term to = instantiate(steps_.terms(), sides[1 - side], values);
          // Going back to a larger term is of use only once.
          const bool grows = has_subterm(to, term);
          if (!to->is_ground() || to == term || (grows && parent > 0)) continue;
          if (!is_hypothesis && variants_[parent].branch.normal_form(to) == term &&
              variants_[parent].branch.hypotheses().empty())
            continue;
          rewrite(parent, fact, {equation, values}, {0, term, to}, is_hypothesis);
        }
      }
    }
  }

  void rewrite(size_t parent, const Clause* fact, const Premise& equation,
               const payload::Superposition& step, bool is_hypothesis) {
    for (Term atom :
         rewritten_atoms(steps_.terms(), (*fact)[0].left, step.subterm, step.replacement)) {
      if (is_done()) return;
      const Literal literal = atom_literal(atom, (*fact)[0].positive);
      const std::array<Premise, 2> premises = {{equation, {fact}}};
      Fertilised variant = variants_[parent];
      variant.hypotheses_used += is_hypothesis ? 1 : 0;
      variant.branch.remove(fact);
      variant.branch.add(
          steps_.context().clauses.derive({&literal, 1}, {Rule::kPara, premises, step}));
      if (variant.branch.contradiction() == nullptr &&
          !seen_.insert(digest_of(variant.branch.facts()) + digest_of(variant.branch.choices()))
               .second)
        continue;
      variants_.push_back(std::move(variant));
      lengths_.push_back(lengths_[parent] + 1);
    }
  }

  Steps& steps_;
  const Simplifier& simplifier_;
  std::vector<Fertilised> variants_;  // Never moved, since loops over them add to them.
  std::vector<int> lengths_;
  absl::flat_hash_set<uint64_t> seen_;
};

bool suits_ground_solver(const Clause* clause) {
  return is_ground(clause) && std::ranges::all_of(clause->literals(), [](const Literal& literal) {
           bool suits = !literal.left->is_formula() ||
                        (is_equality(literal) && !literal.left->argument(0)->is_boolean());
           for_each_subterm(literal.left, [&](Term part) {
             suits =
                 suits && (part == literal.left || !part->is_formula() || part->is_truth_value());
             return suits && !part->is_lambda();
           });
           return suits;
         });
}

}  // namespace

bool add_instances(Steps& steps, const Program& program, const Simplifier& simplifier,
                   Branch& branch) {
  Terms& terms = steps.terms();
  const TermList at_hand = ground_subterms(branch.facts());
  const uint64_t before = digest_of(branch.facts()) + digest_of(branch.hypotheses());
  const auto add_all = [&](const Clause* clause, bool is_hypothesis) {
    if (is_ground(clause)) return;
    for (const TermList& values :
         Triggering(steps.context(), program, clause, at_hand, is_hypothesis).instances()) {
      Term key = nullptr;
      int open = 0;
      for (const Literal& literal : instantiate_literals(terms, *clause, values)) {
        key = terms.conjoin(key, literal.left);
        Term normal = is_hypothesis ? literal.left : branch.normal_form(literal.left);
        if (normal == terms.truth(literal.positive)) open += 2;
        const bool is_bound = normal->op() != Operator::kNone;
        if (normal != terms.truth(!literal.positive) && !is_bound) ++open;
      }
      // A lemma must leave no choice, unless one that the simplex method can make.
      if ((is_hypothesis || open <= 1) && branch.claim_instance(key)) {
        const Clause* instance = steps.instance(clause, values);
        branch.add(instance, is_hypothesis || open == 0 ||
                                 std::ranges::any_of(instance->literals(), [](const Literal& each) {
                                   return each.left->op() != Operator::kNone;
                                 }));
      }
    }
  };
  for (const Clause* hypothesis : ClauseList(branch.hypotheses())) add_all(hypothesis, true);
  for (const Clause* lemma : simplifier.conditional_lemmas()) add_all(lemma, false);
  return branch.contradiction() != nullptr ||
         digest_of(branch.facts()) + digest_of(branch.hypotheses()) != before;
}

std::vector<Fertilised> fertilise(Steps& steps, const Simplifier& simplifier,
                                  const Branch& branch) {
  return Fertiliser(steps, simplifier).run(branch);
}

const Clause* refute_by_arithmetic(Steps& steps, Algebra& algebra, const Branch& branch) {
  if (steps.terms().signature().problem().number_types.empty()) return nullptr;
  ClauseList clauses = branch.facts();
  clauses.insert(clauses.end(), branch.hypotheses().begin(), branch.hypotheses().end());
  std::erase_if(clauses, std::not_fn(suits_ground_solver));
  if (std::ranges::none_of(ground_subterms(clauses),
                           [](Term term) { return term->op() != Operator::kNone; }))
    return nullptr;
  ground::GroundSolver solver(steps.context().clauses, algebra,
                              {.most_branches = 10, .most_product_rounds = 1});
  for (const Clause* clause : clauses) solver.add(steps.lifted(clause));
  return solver.solve();
}

}  // namespace margay::induction
