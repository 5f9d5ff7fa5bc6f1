#include "prover/legacy/packed_proofs.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <cstring>
#include <functional>
#include <type_traits>
#include <variant>

namespace margay {
namespace {

constexpr size_t kMostBytes = size_t{1} << 20;
constexpr size_t kMostStepsPerProof = 2000;

// Whatever is made once and then referred to is written as its number, from 1. The first time, this
// stands in for that, and its parts follow. Null is 0.
constexpr uint32_t kFirstMention = UINT32_MAX;

// A copy of the payload with each term and list of terms replaced, always in the same order.
template <typename Terms, typename Lists>
Payload with_terms(Payload payload, const Terms& term, const Lists& list) {
  std::visit(
      [&](auto& step) {
        if constexpr (requires { step.subterm; }) step.subterm = term(step.subterm);
        if constexpr (requires { step.replacement; }) step.replacement = term(step.replacement);
        if constexpr (requires { step.argument; }) step.argument = term(step.argument);
        if constexpr (requires { step.preimage; }) step.preimage = term(step.preimage);
        if constexpr (requires { step.predicate; }) step.predicate = term(step.predicate);
        if constexpr (requires { step.element; }) step.element = term(step.element);
        if constexpr (requires { step.formula->is_boolean(); }) step.formula = term(step.formula);
        if constexpr (requires { step.values; }) step.values = list(step.values);
        if constexpr (requires { step.variables; }) step.variables = list(step.variables);
        if constexpr (requires { step.redexes; }) step.redexes = list(step.redexes);
        if constexpr (requires { step.constants; }) step.constants = list(step.constants);
      },
      payload);
  return payload;
}

// Those that with_terms() is complete for. Any other keeps its proof from being packed.
bool is_portable(const Payload& given) {
  using namespace payload;
  return std::visit(
      []<typename Kind>(const Kind&) {
        return std::is_constructible_v<
            std::variant<std::monostate, Input, Resolution, Superposition, Shortening, TakenApart,
                         AtArgument, Opening, Trigger, LeftInverse, ChoiceInstance, Rewrites,
                         Unfoldings, Abstraction, BooleanCase>,
            std::in_place_type_t<Kind>, Kind>;
      },
      given);
}

// The problem was read before any worker was forked, so its parts have the same address in all.
class Packer {
 public:
  explicit Packer(const Problem& problem) : problem_(problem) {}

  void add(const Clause* clause) {
    size_t room = kMostStepsPerProof;
    if (bytes_.size() < kMostBytes && can_pack(clause, room)) write(clause);
  }
  std::string finish() { return has_foreign_symbol_ ? "" : std::move(bytes_); }

 private:
  bool can_pack(const Clause* clause, size_t& room) {
    if (portable_.contains(clause)) return true;
    const InputFormula* input = clause->step().input();
    const bool is_stated =
        input != nullptr && input->source != nullptr && !is_among(problem_, input->source);
    if (room == 0 || is_stated || !clause->assumptions().empty() ||
        !is_portable(clause->step().payload)) {
      return false;
    }
    --room;
    for (const Premise& premise : clause->step().premises) {
      if (!can_pack(premise.clause, room)) return false;
    }
    portable_.insert(clause);
    return true;
  }

  template <typename Plain>
  void put(const Plain& value) {
    static_assert(std::is_trivially_copyable_v<Plain>);
    bytes_.append(reinterpret_cast<const char*>(&value), sizeof(Plain));  // NOLINT(*-sizeof-*)
  }

  template <typename Item>
  void write_all(std::span<const Item> items) {
    put(static_cast<uint32_t>(items.size()));
    for (const Item& item : items) write(item);
  }

  template <typename Node>
  void write(const Node* node) {
    const auto known = numbers_.find(node);
    if (node == nullptr || known != numbers_.end()) return put(node == nullptr ? 0 : known->second);
    put(kFirstMention);
    write_parts(*node);
    numbers_.emplace(node, numbers_.size() + 1);
  }
  void write(const Literal& literal) {
    write(literal.left);
    write(literal.right);
    put(literal.positive);
  }
  void write(const Premise& premise) {
    write(premise.clause);
    write_all(premise.instance);
  }
  void write(const payload::Replacement& replacement) {
    write(replacement.from);
    write(replacement.to);
  }

  void write_parts(const TypeNode& type) {
    put(type.constructor);
    write_all<Type>(type.arguments);
  }

  void write_parts(const SymbolNode& symbol) {
    put(symbol.origin);
    if (symbol.origin > Origin::kInput) {
      has_foreign_symbol_ |= symbol.definition == nullptr;
      write(symbol.definition);
      return write(symbol.type);
    }
    has_foreign_symbol_ |= symbol.declaration->id >= problem_.next_declaration_id();
    put(symbol.declaration);
    write_all<Type>(symbol.type_arguments);
  }

  void write_parts(const TermNode& term) {
    put(term.kind);
    write_all(term.arguments());
    if (term.is_lambda()) return write(term.type->domain());
    if (term.is_constant_headed()) return write(term.symbol());
    put(term.index);
    write(term.head()->type);
  }

  void write_parts(const Clause& clause) {
    const Step& step = clause.step();
    put(step.rule);
    put(clause.from_goal());
    if (const InputFormula* input = step.input()) {
      put(input->source);
      put(input->role);
      put(input->rank);
      write_all<Type>(input->type_arguments);
      return write(input->term);
    }
    write_all(step.premises);
    write_all(clause.literals());
    put(step.payload);
    with_terms(
        step.payload, [&](Term term) { return write(term), term; },
        [&]<typename Item>(Kept<Item> items) { return write_all<Item>(items), items; });
  }

  const Problem& problem_;
  std::string bytes_;
  absl::flat_hash_map<const void*, uint32_t> numbers_;
  absl::flat_hash_set<const Clause*> portable_;
  bool has_foreign_symbol_ = false;
};

// Reads in the order in which the packer writes.
class Unpacker {
 public:
  Unpacker(Context& context, std::string_view bytes, std::deque<InputFormula>& inputs)
      : context_(context), terms_(context.terms), bytes_(bytes), inputs_(inputs) {}

  bool is_at_end() const { return bytes_.empty(); }

  template <typename Item>
  Item read() {
    if constexpr (std::is_pointer_v<Item>) {
      const auto number = take<uint32_t>();
      if (number != kFirstMention) return static_cast<Item>(known_[number]);
      const Item made = read_parts(Item());
      known_.push_back(made);
      return made;
    } else {
      return read_parts(Item());
    }
  }

 private:
  template <typename Plain>
  Plain take() {
    std::array<char, sizeof(Plain)> raw{};  // NOLINT(*-sizeof-*)
    bytes_.remove_prefix(bytes_.copy(raw.data(), raw.size()));
    return std::bit_cast<Plain>(raw);
  }

  template <typename Item>
  std::vector<Item> read_all() {
    std::vector<Item> items(take<uint32_t>());
    for (Item& item : items) item = read<Item>();
    return items;
  }

  Literal read_parts(Literal /*kind*/) { return {read<Term>(), read<Term>(), take<bool>()}; }
  Premise read_parts(Premise /*kind*/) {
    return {read<const Clause*>(), instances_.emplace_back(read_all<Term>())};
  }
  payload::Replacement read_parts(payload::Replacement /*kind*/) {
    return {read<Term>(), read<Term>()};
  }

  Type read_parts(Type /*kind*/) {
    const auto* constructor = take<const TypeConstructor*>();
    const std::vector<Type> arguments = read_all<Type>();
    return constructor != nullptr ? terms_.types().base(constructor, arguments)
                                  : terms_.types().arrow(arguments[0], arguments[1]);
  }

  Symbol read_parts(Symbol /*kind*/) {
    const auto origin = take<Origin>();
    if (origin > Origin::kInput) {
      Term definition = read<Term>();
      return context_.symbols.defined_as(origin, definition, read<Type>())->symbol();
    }
    const auto* declaration = take<const Declaration*>();
    return terms_.signature().symbol(declaration, read_all<Type>());
  }

  Term read_parts(Term /*kind*/) {
    const auto kind = take<TermKind>();
    const std::vector<Term> arguments = read_all<Term>();
    if (kind == TermKind::kLambda) return terms_.lambda(read<Type>(), arguments[0]);
    if (kind == TermKind::kConstant)
      return terms_.apply(terms_.constant(read<Symbol>()), arguments);
    const auto index = take<uint32_t>();
    Type type = read<Type>();
    return terms_.apply(
        kind == TermKind::kBound ? terms_.bound(index, type) : terms_.variable(index, type),
        arguments);
  }

  const Clause* read_parts(const Clause* /*kind*/) {
    const auto rule = take<Rule>();
    const bool from_goal = take<bool>();
    const Clause* clause = rule == Rule::kInput ? read_input() : read_conclusion(rule);
    clause->set_from_goal(from_goal);
    return clause;
  }

  const Clause* read_input() {
    InputFormula& input = inputs_.emplace_back();
    input.source = take<const Formula*>();
    input.role = take<Role>();
    input.rank = take<uint8_t>();
    input.type_arguments = read_all<Type>();
    input.term = read<Term>();
    return context_.clauses.input(input);
  }

  // The payload comes with the packer's pointers, which all give way before any is followed.
  const Clause* read_conclusion(Rule rule) {
    const std::vector<Premise> premises = read_all<Premise>();
    const std::vector<Literal> literals = read_all<Literal>();
    const Payload payload = with_terms(
        take<Payload>(), [&](Term /*stale*/) { return read<Term>(); },
        [&]<typename Item>(Kept<Item> /*stale*/) {
          return context_.clauses.keep(read_all<Item>());
        });
    return context_.clauses.derive(literals, {rule, premises, payload});
  }

  Context& context_;
  Terms& terms_;
  std::string_view bytes_;
  std::deque<InputFormula>& inputs_;
  std::vector<const void*> known_ = {nullptr};
  std::deque<std::vector<Term>> instances_;
};

}  // namespace

std::string pack_proofs(const Problem& problem, const ClauseList& clauses) {
  Packer packer(problem);
  for (const Clause* clause : clauses) packer.add(clause);
  return packer.finish();
}

ClauseList unpack_proofs(Context& context, std::string_view bytes, size_t most,
                         std::deque<InputFormula>& inputs) {
  Unpacker unpacker(context, bytes, inputs);
  ClauseList clauses;
  while (clauses.size() < most && !unpacker.is_at_end())
    clauses.push_back(unpacker.read<const Clause*>());
  return clauses;
}

}  // namespace margay
