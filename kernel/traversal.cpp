#include "kernel/traversal.h"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <utility>

namespace margay {
namespace {

// Rebuilds a term with `value(position, depth)` for each of some leaves.
template <typename Value>
class LeafReplacer {
 public:
  LeafReplacer(Terms& terms, TermSpan leaves, Value value)
      : terms_(terms),
        leaves_(leaves),
        value_(value),
        only_variables_(std::ranges::all_of(leaves, &TermNode::is_variable)) {}

  Term replace(Term term, uint32_t depth) {
    if (only_variables_ && term->is_ground()) return term;
    // Unfolded definitions share subterms so heavily that walking them as trees would not end.
    constexpr uint32_t kWorthCaching = 64;
    if (term->size < kWorthCaching) return rebuild(term, depth);
    if (const auto known = cache_.find({term, depth}); known != cache_.end()) return known->second;
    Term result = rebuild(term, depth);
    cache_[{term, depth}] = result;
    return result;
  }

 private:
  Term rebuild(Term term, uint32_t depth) {
    if (term->is_lambda()) {
      Term body = replace(term->body(), depth + 1);
      return terms_.with_arguments(term, {&body, 1});
    }
    TermList arguments;
    for (Term argument : term->arguments()) arguments.push_back(replace(argument, depth));
    const auto leaf = std::ranges::find(leaves_, term->head());
    if (leaf == leaves_.end()) return terms_.with_arguments(term, arguments);
    return terms_.apply(value_(static_cast<uint32_t>(leaf - leaves_.begin()), depth), arguments);
  }

  Terms& terms_;
  TermSpan leaves_;
  Value value_;
  bool only_variables_;
  absl::flat_hash_map<std::pair<Term, uint32_t>, Term> cache_;
};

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

  Term body(Term term, uint32_t depth) const {
    if (Term parameter = parameter_for(term, depth)) return parameter;
    TermList parts;
    for (Term argument : term->arguments()) {
      parts.push_back(body(argument, depth + (term->is_lambda() ? 1 : 0)));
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
  if (term->is_ground()) return;
  if (term->is_flex() && std::ranges::find(variables, term->head()) == variables.end()) {
    variables.push_back(term->head());
  }
  for (Term argument : term->arguments()) collect_variables(argument, variables);
}

TermList variables_of(Term term) {
  TermList variables;
  collect_variables(term, variables);
  return variables;
}

bool has_variable(Term term, Term variable) {
  if (term->variable_bound <= variable->index) return false;
  if (term->is_flex() && term->head() == variable) return true;
  return std::ranges::any_of(term->arguments(),
                             [&](Term argument) { return has_variable(argument, variable); });
}

bool has_subterm(Term term, Term part) {
  if (term == part) return true;
  if (term->id < part->id) return false;
  return std::ranges::any_of(term->arguments(),
                             [&](Term argument) { return has_subterm(argument, part); });
}

Term replace(Terms& terms, Term term, Term from, Term to) {
  if (term == from) return to;
  if (term->id < from->id || term->size < from->size) return term;
  TermList arguments;
  for (Term argument : term->arguments()) arguments.push_back(replace(terms, argument, from, to));
  return terms.with_arguments(term, arguments);
}

Term replace_leaves(Terms& terms, Term term, TermSpan leaves, TermSpan values) {
  const auto value = [&](uint32_t position, uint32_t /*depth*/) { return values[position]; };
  return LeafReplacer(terms, leaves, value).replace(term, 0);
}

Term abstract(Terms& terms, TermSpan leaves, Term term) {
  if (leaves.empty()) return term;
  const auto count = static_cast<uint32_t>(leaves.size());
  const auto value = [&](uint32_t position, uint32_t depth) {
    return terms.bound(depth + count - 1 - position, leaves[position]->type);
  };
  Term body = LeafReplacer(terms, leaves, value).replace(term, 0);
  for (size_t i = count; i-- > 0;) body = terms.lambda(leaves[i]->type, body);
  return body;
}

Term generalise(Terms& terms, Term term, TermSpan arguments, uint32_t local) {
  Term function = Generaliser{terms, arguments, local}.body(term, 0);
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

TermList bound_variables(Terms& terms, std::span<const Type> binders) {
  TermList variables;
  auto index = static_cast<uint32_t>(binders.size());
  for (Type type : binders) variables.push_back(terms.bound(--index, type));
  return variables;
}

}  // namespace margay
