// Connectives and terms. The quantifiers are in grounder_quantifiers.cpp.
#include "prover/model/grounder.h"

namespace margay::finder {
namespace {

constexpr uint64_t kEffortOfSubterm = 4;
constexpr size_t kMostRemembered = 4'000'000;

// How many arguments a built-in head needs before it can be evaluated.
uint32_t arguments_needed(Term term) {
  if (term->logic == Logic::kChoice) return 1;
  if (term->logic != Logic::kNone) return term->symbol()->type->arity;
  const bool is_conditional =
      term->is_constant_headed() && term->symbol()->declaration->notation == Notation::kConditional;
  return is_conditional ? 3 : 0;
}

}  // namespace

SymbolicList Grounder::context_of(Term term) {
  setting_.effort.spend(kEffortOfSubterm);
  if (formulas_.size() + terms_.size() > kMostRemembered) throw TooLarge();
  SymbolicList context;
  for (const uint32_t index : setting_.loose_indices.of(term)) {
    context.push_back(bound_[bound_.size() - 1 - index]);
  }
  return context;
}

Bit Grounder::formula(Term term, Trust trust) {
  if (!term->is_formula()) return value(term)->bits()[0];
  if (term->is(Logic::kNot)) return -formula(term->argument(0), signed_trust(trust, false));
  std::tuple key(term, trust, context_of(term));
  if (const auto found = formulas_.find(key); found != formulas_.end()) return found->second;
  const Bit bit = compound_formula(term, trust);
  formulas_.emplace(std::move(key), bit);
  return bit;
}

Bit Grounder::compound_formula(Term term, Trust trust) {
  const TermSpan parts = term->arguments();
  const Trust opposite = signed_trust(trust, false);
  switch (term->logic) {
    case Logic::kAnd:
      return conjunction(parts[0], true, parts[1], true, trust);
    case Logic::kOr:
      return -conjunction(parts[0], false, parts[1], false, opposite);
    case Logic::kImplies:
      return -conjunction(parts[0], true, parts[1], false, opposite);
    case Logic::kIff:
    case Logic::kEquals: {
      if (parts[0] == parts[1]) return kOn;
      Symbolic left = value(parts[0]);
      return values_.equal(left, value(parts[1]));
    }
    case Logic::kForall:
      return universal(term, trust);
    case Logic::kExists:
      return -universal(term, opposite);
    default:
      return signed_bit(kOn, term->is(Logic::kTrue));
  }
}

Bit Grounder::conjunction(Term left, bool left_sign, Term right, bool right_sign, Trust trust) {
  const Bit first = signed_bit(formula(left, signed_trust(trust, left_sign)), left_sign);
  if (first == kOff) return kOff;
  return circuit_.all(
      {first, signed_bit(formula(right, signed_trust(trust, right_sign)), right_sign)});
}

Symbolic Grounder::value(Term term) {
  if (term->kind == TermKind::kBound && term->arity == 0) {
    return bound_[bound_.size() - 1 - term->index];
  }
  std::pair key(term, context_of(term));
  if (const auto found = terms_.find(key); found != terms_.end()) return found->second;
  Symbolic result = compound_value(term);
  terms_.emplace(std::move(key), result);
  return result;
}

Symbolic Grounder::compound_value(Term term) {
  if (term->is_formula()) return values_.make(term->type, {formula(term, Trust::kAlways)});
  if (term->is_lambda() || term->arity < arguments_needed(term)) return abstraction(term);
  if (term->kind == TermKind::kBound) return apply_to_rest(value(term->head()), term->arguments());
  if (term->logic == Logic::kChoice) {
    Symbolic chosen = tables_.choose(term->symbol(), value(term->argument(0)));
    return apply_to_rest(chosen, term->arguments().subspan(1));
  }
  if (term->symbol()->declaration->notation == Notation::kConditional) return conditional(term);
  SymbolicList arguments;
  for (Term argument : term->arguments()) arguments.push_back(value(argument));
  return tables_.apply(term->symbol(), arguments);
}

Symbolic Grounder::abstraction(Term function) {
  values_.expect_to_fit(function->type);
  Type parameter = function->type->domain();
  Term body = setting_.terms.body_of(function);
  Bits bits;
  for (uint64_t i = 0; i < setting_.domains.count(parameter); ++i) {
    bound_.push_back(values_.nth(parameter, i));
    const BitSpan part = value(body)->bits();
    bound_.pop_back();
    bits.insert(bits.end(), part.begin(), part.end());
  }
  return values_.make(function->type, std::move(bits));
}

// Further arguments go into the branches, which then need not be tabulated.
Symbolic Grounder::conditional(Term term) {
  const auto branch = [&](size_t index) {
    return value(setting_.terms.apply(term->argument(index), term->arguments().subspan(3)));
  };
  const Bit condition = formula(term->argument(0), Trust::kAlways);
  if (is_constant(condition)) return branch(condition == kOn ? 1 : 2);
  return values_.select({condition, -condition}, {branch(1), branch(2)});
}

Symbolic Grounder::apply_to_rest(Symbolic function, TermSpan arguments) {
  SymbolicList values;
  for (Term argument : arguments) values.push_back(value(argument));
  return values_.apply(function, values);
}

}  // namespace margay::finder
