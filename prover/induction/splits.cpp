#include "prover/induction/splits.h"

#include <algorithm>
#include <vector>

#include "kernel/traversal.h"

namespace margay::induction {
namespace {

// The first atom of a formula. Null for a truth value, or if a quantifier is in the way.
Term first_atom(Term formula) {
  if (formula->is_truth_value() || formula->is(Logic::kForall) || formula->is(Logic::kExists))
    return nullptr;
  const bool is_atom = !formula->is_formula() || !formula->argument(0)->is_boolean();
  return is_atom ? formula : first_atom(formula->argument(0));
}

Term condition_of_call(Steps& steps, const Program& program, const Branch& branch, Term call,
                       bool may_loop) {
  for (Term blocking : program.blockage_of(call).terms) {
    if (blocking->is_boolean()) return first_atom(blocking);
  }
  const std::span<const Equation> equations = program.equations_of(call);
  if (!may_loop && std::ranges::any_of(equations, &Equation::may_loop)) return nullptr;
  Matcher& matcher = steps.context().matcher;
  for (const Equation& equation : equations) {
    if (equation.escapes().empty() || !matcher.match(equation.left, call)) continue;
    TermList values = matcher.values(equation.clause->variable_bound());
    matcher.undo();
    Term open = branch.open_escape(equation, values);
    if (open == nullptr || program.is_constructed(open)) continue;
    if (open->is_boolean()) return first_atom(open);
    if (!program.constructors_of(open->type).empty()) return open;
  }
  return nullptr;
}

// The innermost term that `call` waits for.
Term awaited_by(const Program& program, Term call) {
  const Blockage blockage = program.blockage_of(call);
  return blockage.terms.empty() ? call : awaited_by(program, blockage.terms[0]);
}

}  // namespace

Term open_condition(Steps& steps, const Program& program, const Branch& branch, bool may_loop) {
  Term best = nullptr;
  const auto offer = [&](Term atom) {
    if (atom != nullptr && (best == nullptr || atom->size < best->size)) best = atom;
  };
  for (const Clause* fact : branch.facts()) {
    for_each_subterm((*fact)[0].left, [&](Term part) {
      if (part->is_function()) return false;
      for (Term argument : part->arguments()) {
        if (argument->is_formula()) offer(first_atom(argument));
      }
      if (program.is_defined(part))
        offer(condition_of_call(steps, program, branch, part, may_loop));
      return true;
    });
  }
  return best;
}

Scrutinees scrutinees_of(const Program& program, const Branch& branch) {
  Scrutinees found;
  for (const Clause* fact : branch.facts()) {
    const Literal& literal = (*fact)[0];
    const TermSpan sides =
        literal.positive && is_equality(literal) ? literal.left->arguments() : TermSpan();
    const bool has_value =
        std::ranges::any_of(sides, [&](Term side) { return program.is_constructed(side); });
    for_each_subterm(literal.left, [&](Term part) {
      if (part->is_function()) return false;
      Blockage blockage = program.blockage_of(part);
      if (blockage.terms.empty()) return true;
      // A call whose value is known tells what its argument is.
      blockage.is_half_matched =
          blockage.is_half_matched || (has_value && std::ranges::count(sides, part) > 0);
      Term direct = blockage.terms[0];
      if (!program.constructors_of(direct->type).empty() && !program.is_recursive(direct->type) &&
          program.blockage_of(direct).terms.empty())
        found.finite = direct;
      if (!blockage.is_half_matched) return true;
      for (Term term : {awaited_by(program, direct), direct}) {
        if (!program.constructors_of(term->type).empty() &&
            std::ranges::count(found.half_matched, term) == 0)
          found.half_matched.push_back(term);
      }
      return true;
    });
  }
  std::ranges::stable_sort(found.half_matched, {}, [](Term term) { return term->arity > 0; });
  return found;
}

TermList induction_variables(const Program& program, Term formula) {
  std::vector<int> scores(formula->variable_bound);
  for_each_subterm(formula, [&](Term part) {
    const TermList blocking = program.blockage_of(part).terms;
    for (Term term : blocking) {
      if (term->is_variable()) scores[term->index] += term == blocking[0] ? 3 : 1;
    }
    if (!blocking.empty()) {
      if (Term awaited = awaited_by(program, part); awaited->is_variable())
        ++scores[awaited->index];
    }
    return true;
  });
  TermList variables;
  for (Term variable : variables_of(formula)) {
    if (!program.constructors_of(variable->type).empty()) variables.push_back(variable);
  }
  std::ranges::stable_sort(variables, {}, [&](Term variable) { return -scores[variable->index]; });
  if (!variables.empty() && scores[variables[0]->index] > 0) {
    while (scores[variables.back()->index] == 0) variables.pop_back();
  }
  return variables;
}

}  // namespace margay::induction
