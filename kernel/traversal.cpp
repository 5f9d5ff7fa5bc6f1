#include "kernel/traversal.h"

#include <absl/container/flat_hash_set.h>

#include <algorithm>

namespace margay {
namespace {

// Rebuilds a term with `value(position, depth)` for each of some leaves.
template <typename Value>
Term replace_each_leaf(Terms& terms, Term term, TermSpan leaves, const Value& value) {
  const bool only_variables = std::ranges::all_of(leaves, &TermNode::is_variable);
  return walk<Term>(term, 0, [&](auto& recur, Term part, uint32_t depth) {
    if (only_variables && part->is_ground()) return part;
    const TermList arguments = map_arguments(recur, part, depth_within(part, depth));
    const auto leaf = part->is_lambda() ? leaves.end() : std::ranges::find(leaves, part->head());
    if (leaf == leaves.end()) return terms.with_arguments(part, arguments);
    return terms.apply(value(static_cast<uint32_t>(leaf - leaves.begin()), depth), arguments);
  });
}

struct Generaliser {
  Terms& terms;
  TermSpan arguments;
  uint32_t local;

  Term parameter_for(Term term, uint32_t depth) const {
    const auto count = static_cast<uint32_t>(arguments.size());
    for (uint32_t i = count; i-- > 0;) {
      Term argument = arguments[i];
      if (argument->type == term->type && argument->size == term->size &&
          terms.shift(argument, static_cast<int32_t>(depth)) == term) {
        return terms.bound(depth + count - 1 - i, term->type);
      }
    }
    return nullptr;
  }

  template <typename Recur>
  Term operator()(Recur& recur, Term term, uint32_t depth) const {
    if (Term parameter = parameter_for(term, depth)) return parameter;
    TermList parts;
    for (Term argument : term->arguments()) {
      parts.push_back(recur(argument, depth_within(term, depth)));
      if (parts.back() == nullptr) return nullptr;
    }
    if (term->is_lambda()) return terms.with_arguments(term, parts);
    Term head = term->head();
    if (Term parameter = parameter_for(head, depth)) return terms.apply(parameter, parts);
    if (head->loose_bound <= depth) return terms.with_arguments(term, parts);
    if (head->index - depth < local) return nullptr;
    const auto index = static_cast<uint32_t>(head->index - local + arguments.size());
    return terms.apply(terms.bound(index, head->type), parts);
  }
};

}  // namespace

void collect_variables(Term term, TermList& variables) {
  for_each_subterm(term, [&](Term part) {
    if (part->is_flex() && std::ranges::find(variables, part->head()) == variables.end()) {
      variables.push_back(part->head());
    }
    return !part->is_ground();
  });
}

TermList variables_of(Term term) {
  TermList variables;
  collect_variables(term, variables);
  return variables;
}

TermList constants_of(Term term) {
  TermList constants;
  absl::flat_hash_set<Term> seen;
  for_each_subterm(term, [&](Term part) {
    if (part->arity > 0 && !seen.insert(part).second) return false;
    if (part->has_proper_head() && seen.insert(part->head()).second) {
      constants.push_back(part->head());
    }
    return true;
  });
  return constants;
}

TermList loose_variables(Terms& terms, Term term) {
  TermList loose;
  walk<bool>(term, 0, [&](auto& recur, Term part, uint32_t depth) {
    if (part->loose_bound <= depth) return false;
    if (part->kind == TermKind::kBound && part->index >= depth) {
      Term variable = terms.bound(part->index - depth, part->head()->type);
      if (std::ranges::count(loose, variable) == 0) loose.push_back(variable);
    }
    return any_argument(recur, part, depth_within(part, depth));
  });
  return loose;
}

bool has_variable(Term term, Term variable) {
  return walk<bool>(term, [variable](auto& recur, Term part) {
    if (part->variable_bound <= variable->index) return false;
    return (part->is_flex() && part->head() == variable) || any_argument(recur, part);
  });
}

bool has_subterm(Term term, Term part) {
  return walk<bool>(term, [part](auto& recur, Term whole) {
    return whole == part || (whole->id > part->id && any_argument(recur, whole));
  });
}

Term replace(Terms& terms, Term term, Term from, Term to) {
  return walk<Term>(term, [&](auto& recur, Term part) {
    if (part == from) return to;
    if (part->id < from->id || part->size < from->size) return part;
    return terms.with_arguments(part, map_arguments(recur, part));
  });
}

Term replace_leaves(Terms& terms, Term term, TermSpan leaves, TermSpan values) {
  const auto value = [&](uint32_t position, uint32_t /*depth*/) { return values[position]; };
  return replace_each_leaf(terms, term, leaves, value);
}

Term abstract(Terms& terms, TermSpan leaves, Term term) {
  if (leaves.empty()) return term;
  const auto count = static_cast<uint32_t>(leaves.size());
  const auto value = [&](uint32_t position, uint32_t depth) {
    return terms.bound(depth + count - 1 - position, leaves[position]->type);
  };
  Term body = replace_each_leaf(terms, term, leaves, value);
  for (size_t i = count; i-- > 0;) body = terms.lambda(leaves[i]->type, body);
  return body;
}

Term quantify_over(Terms& terms, Logic quantifier, TermSpan leaves, Term formula) {
  for (size_t i = leaves.size(); i-- > 0;)
    formula = terms.quantify(quantifier, abstract(terms, leaves[i], formula));
  return formula;
}

Term generalise(Terms& terms, Term term, TermSpan arguments, uint32_t local) {
  Term function = walk<Term>(term, 0, Generaliser{terms, arguments, local});
  if (function == nullptr) return nullptr;
  for (size_t i = arguments.size(); i-- > 0;) function = terms.lambda(arguments[i]->type, function);
  return function;
}

bool is_pattern(Term term, uint32_t local) {
  const TermSpan arguments = term->arguments();
  for (size_t i = 0; i < arguments.size(); ++i) {
    Term argument = arguments[i];
    if (argument->kind != TermKind::kBound || argument->arity > 0 || argument->index >= local ||
        std::ranges::count(arguments.first(i), argument) > 0) {
      return false;
    }
  }
  return true;
}

TermList variables_for(Terms& terms, std::span<const Type> types, uint32_t first) {
  TermList variables;
  for (Type type : types) variables.push_back(terms.variable(first++, type));
  return variables;
}

TermList bound_variables(Terms& terms, std::span<const Type> binders) {
  TermList variables;
  auto index = static_cast<uint32_t>(binders.size());
  for (Type type : binders) variables.push_back(terms.bound(--index, type));
  return variables;
}

}  // namespace margay
