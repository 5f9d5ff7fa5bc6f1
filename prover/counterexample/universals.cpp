#include "prover/counterexample/universals.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "calculus/clausification.h"
#include "kernel/traversal.h"

namespace margay::counterexample {
namespace {

using ground::Node;

// Each way to extend `partial` so that `pattern` is in the class of `node`.
std::vector<TermList> matches_of(const CongruenceClosure& closure, Term pattern, Node node,
                                 TermList partial, bool is_top) {
  Term fixed = pattern->is_variable() ? partial[pattern->index]
               : pattern->is_ground() ? pattern
                                      : nullptr;
  if (fixed != nullptr) {
    const std::optional<Node> known = closure.find(fixed);
    return known && closure.root(*known) == closure.root(node) ? std::vector{partial}
                                                               : std::vector<TermList>();
  }
  if (pattern->is_variable()) {
    partial[pattern->index] = closure.term(node);
    return {partial};
  }
  std::vector<TermList> found;
  Node member = node;
  do {
    const std::vector<Node>& arguments = closure.arguments(member);
    if (!pattern->has_proper_head() || arguments.size() != pattern->arity ||
        closure.term(member)->head() != pattern->head())
      continue;
    std::vector<TermList> so_far = {partial};
    for (size_t i = 0; i < arguments.size(); ++i) {
      for (const TermList& start : std::exchange(so_far, {}))
        std::ranges::move(matches_of(closure, pattern->argument(i), arguments[i], start, false),
                          std::back_inserter(so_far));
    }
    found.insert(found.end(), so_far.begin(), so_far.end());
  } while (!is_top && (member = closure.next_in_class(member)) != node);
  return found;
}

}  // namespace

Universal::Universal(Terms& terms, const Literal& given) : literal(given) {
  Literal rest = given;
  if (rest.is_equation()) {
    variables = variables_for(terms, rest.left->type->parameters());
    rest = rest.map([&](Term side) { return terms.apply(side, variables); });
  }
  while (shape_of(rest) == Shape::kUniversal) {
    variables.push_back(terms.variable(variables.size(), definitions::bound_type(rest.left)));
    rest.left = terms.apply(rest.left->argument(0), variables.back());
  }
  body = rest.positive ? rest.atom(terms) : terms.negation(rest.atom(terms));
}

std::vector<TermList> matching_instances(definitions::Vocabulary& vocabulary,
                                         const definitions::Unfolder& unfolder,
                                         const Universal& universal, Node end) {
  const size_t count = universal.variables.size();
  TermList triggers;
  const auto has_all_variables = [&](Term term) {
    return term->is_closed() && variables_of(term).size() == count;
  };
  const auto is_call = [&](Term term) {
    return vocabulary.is(definitions::Kind::kOpen, term) ||
           vocabulary.is(definitions::Kind::kDefined, term);
  };
  for_each_subterm(universal.body, [&](Term part) {
    const auto is_smaller_trigger = [&](Term each) {
      return is_call(each) && has_all_variables(each);
    };
    if (is_call(part) && has_all_variables(part) &&
        std::ranges::none_of(part->arguments(), is_smaller_trigger))
      triggers.push_back(part);
    return !part->is_ground();
  });
  const CongruenceClosure& closure = unfolder.solver().closure();
  std::vector<TermList> instances;
  for (const Node node : unfolder.relevant().nodes) {
    for (Term trigger : node < end ? triggers : TermList())
      std::ranges::move(matches_of(closure, trigger, node, TermList(count), true),
                        std::back_inserter(instances));
  }
  return instances;
}

}  // namespace margay::counterexample
