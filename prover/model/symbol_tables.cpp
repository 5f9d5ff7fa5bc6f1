#include "prover/model/symbol_tables.h"

#include <algorithm>

namespace margay::finder {
namespace {

// Unknown functions as arguments are split into cases if together they have at most this many.
constexpr uint64_t kMostCasesOfFunctions = 64;

}  // namespace

Symbolic SymbolTables::apply(Symbol symbol, const SymbolicList& arguments) {
  const std::pair key(symbol, arguments);
  if (const auto found = applications_.find(key); found != applications_.end())
    return found->second;
  Symbolic result = nullptr;
  if (arguments.size() < symbol->type->arity) {
    result = tabulate(symbol, arguments);
  } else if (fixed_ == nullptr) {
    result = guess(symbol, arguments);
  } else if (const auto table = fixed_->find(symbol); table != fixed_->end()) {
    result = look_up(table->second, arguments, symbol->type->result);
  } else {
    result = values_.nth(symbol->type->result, 0);
  }
  applications_.emplace(key, result);
  return result;
}

Symbolic SymbolTables::tabulate(Symbol symbol, SymbolicList arguments) {
  Type type = symbol->type;
  for (size_t i = 0; i < arguments.size(); ++i) type = type->codomain();
  values_.expect_to_fit(type);
  arguments.emplace_back();
  Bits bits;
  for (uint64_t i = 0; i < values_.domains().count(type->domain()); ++i) {
    arguments.back() = values_.nth(type->domain(), i);
    const BitSpan part = apply(symbol, arguments)->bits();
    bits.insert(bits.end(), part.begin(), part.end());
  }
  return values_.make(type, std::move(bits));
}

Symbolic SymbolTables::look_up(const Table& table, std::span<const Symbolic> arguments,
                               Type result) {
  if (arguments.empty()) return values_.nth(result, table.result);
  Symbolic first = arguments[0];
  if (first->is_known) {
    const auto found = table.cases.find(values_.read(first));
    if (found == table.cases.end()) return values_.nth(result, 0);
    return look_up(found->second, arguments.subspan(1), result);
  }
  Bits guards;
  SymbolicList options;
  for (const auto& [value, rest] : table.cases) {
    guards.push_back(values_.equal(first, values_.known(first->type, value)));
    options.push_back(look_up(rest, arguments.subspan(1), result));
  }
  guards.push_back(-values_.circuit().any(guards));
  options.push_back(values_.nth(result, 0));
  return values_.select(guards, options);
}

// Where cases would be too many, the application gets a result of its own, which has to agree with
// the others wherever the arguments do: Ackermann's reduction.
Symbolic SymbolTables::guess(Symbol symbol, const SymbolicList& arguments) {
  uint64_t cases = 1;
  for (Symbolic argument : arguments) {
    if (argument->is_known || !argument->type->is_arrow()) continue;
    const bool is_countable = values_.domains().count(argument->type) != Domains::kCountless;
    cases = is_countable ? Domains::product(cases, values_.count_possibilities(argument))
                         : Domains::kCountless;
  }
  const auto* open = std::ranges::find(arguments, false, &SymbolicNode::is_known);
  if (open != arguments.end() && cases <= kMostCasesOfFunctions) {
    return split_on(open - arguments.begin(), symbol, arguments);
  }
  Symbolic result = values_.unknown(symbol->type->result);
  add_entry(symbol, {arguments, result});
  return result;
}

Symbolic SymbolTables::split_on(size_t index, Symbol symbol, SymbolicList arguments) {
  Symbolic open = arguments[index];
  Bits guards;
  SymbolicList options;
  for (const auto [guard, position] : values_.possibilities(open)) {
    arguments[index] = values_.nth(open->type, position);
    guards.push_back(guard);
    options.push_back(apply(symbol, arguments));
  }
  return values_.select(guards, options);
}

void SymbolTables::add_entry(Symbol symbol, const Entry& entry) {
  Entries& entries = entries_[symbol];
  for (const Entry& other : entries.at_unknown) require_congruence(entry, other);
  if (std::ranges::all_of(entry.arguments, &SymbolicNode::is_known)) {
    entries.at_known.push_back(entry);
    return;
  }
  for (const Entry& other : entries.at_known) require_congruence(entry, other);
  entries.at_unknown.push_back(entry);
}

void SymbolTables::require_congruence(const Entry& first, const Entry& second) {
  Bits clause;
  for (size_t i = 0; i < first.arguments.size(); ++i) {
    clause.push_back(-values_.equal(first.arguments[i], second.arguments[i]));
    if (clause.back() == kOn) return;
  }
  clause.push_back(values_.equal(first.result, second.result));
  values_.circuit().require_any(clause);
}

Symbolic SymbolTables::choose(Symbol symbol, Symbolic set) {
  Circuit& circuit = values_.circuit();
  Symbolic preferred = apply(symbol, {set});
  const Bit is_member = values_.apply(set, {&preferred, 1})->bits()[0];
  const Bit will_do = circuit.any({is_member, -circuit.any(set->own_bits)});
  if (fixed_ == nullptr) {
    circuit.require_any({will_do});
    return preferred;
  }
  Bits guards = {will_do};
  SymbolicList options = {preferred};
  Bit still_looking = -will_do;
  for (size_t i = 0; i < set->bits().size() && still_looking != kOff; ++i) {
    guards.push_back(circuit.all({still_looking, set->bits()[i]}));
    options.push_back(values_.nth(preferred->type, i));
    still_looking = circuit.all({still_looking, -set->bits()[i]});
  }
  return values_.select(guards, options);
}

void SymbolTables::preset(Symbol symbol, const SymbolicList& arguments, Symbolic result) {
  if (applications_.emplace(std::pair(symbol, arguments), result).second) {
    add_entry(symbol, {arguments, result});
  }
}

Tables SymbolTables::read() const {
  Tables tables;
  for (const auto& [symbol, entries] : entries_) {
    Table& table = tables[symbol];
    for (const auto* group : {&entries.at_known, &entries.at_unknown}) {
      for (const Entry& entry : *group) {
        const Element result = values_.read(entry.result)[0];
        if (result == 0) continue;
        std::vector<Value> arguments;
        for (Symbolic argument : entry.arguments) arguments.push_back(values_.read(argument));
        table.set(arguments, result);
      }
    }
  }
  return tables;
}

}  // namespace margay::finder
