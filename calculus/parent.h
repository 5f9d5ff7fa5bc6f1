// What the rules that unify have in common: premises with disjoint variables, and the making of a
// conclusion under the current unifier.
#pragma once

#include <vector>

#include "calculus/context.h"

namespace margay {

// A clause as a premise, with `offset` added to each variable index.
struct Parent {
  Parent(Terms& terms, const Clause* original, uint32_t offset = 0);

  const Clause* clause;
  std::vector<Literal> literals;
  std::vector<Term> variables;  // By their index in `clause`; null where it has none.
  uint32_t variable_bound;
  // Literals that must not exceed the one inferred upon, once the unifier is known.
  std::vector<uint32_t> rivals;
  bool in_use = true;  // Indexes forget it once this is false.
};

// A literal of a premise, an equation being read from right to left if `flipped`.
struct Focus {
  const Parent* parent;
  uint32_t index;
  bool flipped = false;

  bool alive() const { return parent->in_use; }
  Literal literal() const {
    return flipped ? parent->literals[index].flipped() : parent->literals[index];
  }
};

// Whether no rival has become greater than the focused literal under the unifier.
bool stays_maximal(Context& context, const Focus& focus);

// Collects literals under the unifier.
class Conclusion {
 public:
  explicit Conclusion(Context& context) : context_(context) { context.renumbering.reset(); }

  void add(const Literal& literal) { literals_.push_back(literal.map(context_.renumbering)); }
  void add(LiteralSpan literals);
  // For a literal that is built from instances already.
  void add_as_it_is(const Literal& literal) { literals_.push_back(literal); }
  void add_all_but(const Focus& focus);
  // Replaces the instance of `from` by that of `to` in the literals so far, and returns both.
  payload::Replacement rewrite(Term from, Term to);

  // The first premise is the one in focus.
  const Clause* derive(Rule rule, const Focus& focus, const Parent* other = nullptr,
                       const Payload& payload = {});

 private:
  TermList instances(TermSpan terms);

  Context& context_;
  LiteralList literals_;
};

}  // namespace margay
