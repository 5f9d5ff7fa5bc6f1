#include "prover/model/symbolic_values.h"

#include <algorithm>

namespace margay::finder {
namespace {

constexpr uint64_t kWidestValue = 1 << 17;
// Only distinct objects make a domain larger.
constexpr uint32_t kLargestUsualDomain = 64;

bool is_sort(Type type) { return !type->is_arrow() && !type->boolean; }

}  // namespace

size_t SymbolicValues::bits_per_result(Type type) const {
  return type->is_predicate() ? 1 : domains_.size(type->result);
}

Bit SymbolicValues::result_is(Symbolic value, size_t index, Element element) const {
  if (value->type->is_predicate())
    return element == 1 ? value->bits()[index] : -value->bits()[index];
  return value->bits()[index * bits_per_result(value->type) + element];
}

void SymbolicValues::expect_to_fit(Type type) const {
  if (domains_.width(type) > kWidestValue) throw TooLarge();
}

Symbolic SymbolicValues::make(Type type, Bits bits) {
  const bool is_known = std::ranges::all_of(bits, is_constant);
  if (is_known && is_sort(type)) {
    return known_element(type, static_cast<Element>(std::ranges::find(bits, kOn) - bits.begin()));
  }
  effort_.spend(1 + bits.size() / 4);
  return &*nodes_.insert({type, std::move(bits), is_known}).first;
}

Symbolic SymbolicValues::known_element(Type sort, Element element) {
  const uint32_t size = domains_.size(sort);
  effort_.spend(1 + std::min(size, kLargestUsualDomain) / 4);
  std::vector<Bit>& row = rows_[sort];
  if (row.empty()) {
    row.resize(2 * size_t{size}, kOff);
    row[size] = kOn;
  }
  return &*nodes_.insert({sort, {}, true, {&row[size - element], size}, element}).first;
}

Symbolic SymbolicValues::known(Type type, const Value& value) {
  if (is_sort(type)) return known_element(type, value[0]);
  const size_t stride = bits_per_result(type);
  Bits bits(value.size() * stride, kOff);
  for (size_t i = 0; i < value.size(); ++i) {
    if (!type->is_predicate()) {
      bits[i * stride + value[i]] = kOn;
    } else if (value[i] == 1) {
      bits[i] = kOn;
    }
  }
  return make(type, std::move(bits));
}

Symbolic SymbolicValues::nth(Type type, uint64_t position) {
  Symbolic& value = by_position_[{type, position}];
  if (value == nullptr) {
    expect_to_fit(type);
    value = known(type, domains_.nth(type, position));
  }
  return value;
}

Symbolic SymbolicValues::unknown(Type type, uint32_t most) {
  expect_to_fit(type);
  const uint32_t allowed = std::min(most, domains_.size(type->result));
  if (allowed == 1) return nth(type, 0);
  Bits bits;
  for (uint64_t left = domains_.width(type); left > 0; --left) {
    Bits result = type->is_predicate() ? Bits{circuit_.input()} : one_of(allowed);
    result.resize(bits_per_result(type), kOff);
    bits.insert(bits.end(), result.begin(), result.end());
  }
  return make(type, std::move(bits));
}

// New bits, of which exactly one is on. A few exclude each other pair by pair, and many by Sinz's
// sequential encoding.
Bits SymbolicValues::one_of(uint32_t count) {
  Bits bits = {circuit_.input()};
  if (count == 2) return {-bits[0], bits[0]};
  Bits earlier = bits;
  while (bits.size() < count) {
    const Bit next = bits.emplace_back(circuit_.input());
    for (const Bit other : earlier) circuit_.require_any({-other, -next});
    earlier.push_back(next);
    if (count > kLargestUsualDomain) earlier = {circuit_.any(earlier)};
  }
  circuit_.require_any(bits);
  return bits;
}

Bit SymbolicValues::equal(Symbolic first, Symbolic second) {
  if (first == second) return kOn;
  if (first->is_known && second->is_known) return kOff;
  const size_t stride = bits_per_result(first->type);
  Bits agreements;
  for (size_t i = 0; i < first->bits().size(); i += stride) {
    agreements.push_back(
        first->type->is_predicate()
            ? circuit_.same(first->bits()[i], second->bits()[i])
            : circuit_.select({&first->bits()[i], stride}, {&second->bits()[i], stride}));
  }
  return circuit_.all(std::move(agreements));
}

Symbolic SymbolicValues::apply(Symbolic function, std::span<const Symbolic> arguments) {
  for (Symbolic argument : arguments) {
    Type rest = function->type->codomain();
    const size_t length = function->bits().size() / domains_.count(argument->type);
    Bits guards;
    SymbolicList slices;
    for (const auto [guard, position] : possibilities(argument)) {
      const Bit* start = &function->bits()[position * length];
      guards.push_back(guard);
      slices.push_back(make(rest, Bits(start, start + length)));
    }
    function = select(guards, slices);
  }
  return function;
}

Symbolic SymbolicValues::select(const Bits& guards, const SymbolicList& options) {
  if (options.size() == 1) return options[0];
  Bits bits;
  Bits column(options.size());
  for (size_t i = 0; i < options[0]->bits().size(); ++i) {
    for (size_t k = 0; k < options.size(); ++k) column[k] = options[k]->bits()[i];
    bits.push_back(circuit_.select(guards, column));
  }
  if (is_sort(options[0]->type) && bits.size() > 2) circuit_.note_exactly_one(bits);
  return make(options[0]->type, std::move(bits));
}

uint64_t SymbolicValues::count_possibilities(Symbolic value) const {
  const uint32_t size = domains_.size(value->type->result);
  uint64_t count = 1;
  for (size_t i = 0; i < value->bits().size() / bits_per_result(value->type); ++i) {
    uint64_t here = 0;
    for (Element element = 0; element < size; ++element)
      here += result_is(value, i, element) != kOff;
    count = Domains::product(count, here);
  }
  return count;
}

std::vector<SymbolicValues::Possibility> SymbolicValues::possibilities(Symbolic value) {
  if (value->is_known_element()) return {{kOn, value->element}};
  const uint32_t size = domains_.size(value->type->result);
  std::vector<Possibility> found = {{kOn, 0}};
  for (size_t i = 0; i < value->bits().size() / bits_per_result(value->type); ++i) {
    std::vector<Possibility> longer;
    for (const auto [guard, position] : found) {
      for (Element element = 0; element < size; ++element) {
        const Bit here = result_is(value, i, element);
        const Bit both = guard == kOn || here == kOff ? here : circuit_.all({guard, here});
        if (both != kOff) longer.push_back({both, position * size + element});
      }
    }
    found = std::move(longer);
  }
  return found;
}

Value SymbolicValues::read(Symbolic value) const {
  if (value->is_known_element()) return {value->element};
  Value results(value->bits().size() / bits_per_result(value->type));
  for (size_t i = 0; i < results.size(); ++i) {
    while (!circuit_.is_on(result_is(value, i, results[i]))) ++results[i];
  }
  return results;
}

}  // namespace margay::finder
