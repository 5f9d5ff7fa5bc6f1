#include "kernel/collector.h"

#include <algorithm>
#include <utility>
#include <variant>
#include <vector>

#include "kernel/term_table.h"

namespace margay {

class Collector::Marker {
 public:
  explicit Marker(const Collector& owner)
      : owner_(owner),
        has_term_(owner.clauses_.terms_.table_->size()),
        has_clause_(owner.clauses_.size()) {}

  void mark(Term root) {
    size_t next = terms.size();
    for (enlist(root); next < terms.size(); ++next) {
      for (Term argument : terms[next]->arguments()) enlist(argument);
    }
  }

  void mark(const Clause* root) {
    size_t next = clauses.size();
    for (enlist(root); next < clauses.size(); ++next) mark_parts(*clauses[next]);
  }

  bool has(Term term) const { return term->id < owner_.old_terms_ || has_term_[term->id]; }

  std::vector<Term> terms;
  ClauseList clauses;
  std::vector<Arena::Extent> clause_memory;

 private:
  void enlist(Term term) {
    if (term == nullptr || has(term)) return;
    has_term_[term->id] = true;
    terms.push_back(term);
  }

  void enlist(const Clause* clause) {
    if (clause->id() < owner_.old_clauses_ || has_clause_[clause->id()]) return;
    has_clause_[clause->id()] = true;
    clauses.push_back(clause);
  }

  void mark_parts(const Clause& clause) {
    keep(std::span(&clause, 1));
    keep(clause.assumptions());
    mark_each(clause.literals());
    mark_each(clause.step().premises);
    std::visit([this](const auto& payload) { mark(payload); }, clause.step().payload);
  }

  template <typename Item>
  void keep(std::span<const Item> items) {
    if (!items.empty()) clause_memory.push_back(std::as_bytes(items));
  }

  template <typename Item>
  void mark_each(std::span<const Item> items) {
    keep(items);
    for (const Item& item : items) mark(item);
  }

  void mark_all(std::initializer_list<Term> parts) {
    for (Term part : parts) mark(part);
  }

  void mark(const Literal& literal) { mark_all({literal.left, literal.right}); }
  void mark(const Premise& premise) {
    enlist(premise.clause);
    mark_each(premise.instance);
  }

  // There is no catch-all, so that a new payload cannot be forgotten here.
  void mark(std::monostate /*payload*/) {}
  void mark(payload::Resolution /*payload*/) {}
  void mark(payload::Shortening /*payload*/) {}
  void mark(payload::TakenApart /*payload*/) {}
  void mark(payload::Trigger /*payload*/) {}
  void mark(const payload::Input& step) { mark(step.formula->term); }
  void mark(const payload::Superposition& step) { mark_all({step.subterm, step.replacement}); }
  void mark(const payload::AtArgument& step) { mark(step.argument); }
  void mark(const payload::Induction& step) { mark_each(step.subjects); }
  void mark(const payload::Opening& step) { mark_each(step.values); }
  void mark(const payload::LeftInverse& step) {
    mark_all({step.preimage, step.predicate, step.element});
  }
  void mark(const payload::ChoiceInstance& step) { mark_all({step.predicate, step.element}); }
  void mark(const payload::Replacement& step) { mark_all({step.from, step.to}); }
  void mark(const payload::Rewrites& step) { mark_each(step.redexes); }
  void mark(const payload::Unfoldings& step) { mark_each(step.constants); }
  void mark(const payload::Abstraction& step) { mark_each(step.variables); }
  void mark(const payload::BooleanCase& step) { mark(step.formula); }
  void mark(const payload::NamedPart& step) {
    mark(step.name);
    mark_each(step.variables);
  }
  void mark(const payload::NamedParts& step) { mark_each(step.parts); }
  void mark(const payload::LawInstance& step) { mark_each(step.values); }

  const Collector& owner_;
  std::vector<bool> has_term_;
  std::vector<bool> has_clause_;
};

Collector::Collector(Clauses& clauses)
    : clauses_(clauses), old_clauses_(clauses.size()), old_terms_(clauses.terms_.table_->size()) {
  clauses.arena_.freeze();
  clauses.terms_.arena_.freeze();
}

size_t Collector::bytes_in_use() const {
  return clauses_.arena_.bytes_in_use() + clauses_.terms_.arena_.bytes_in_use();
}

void Collector::collect(const ClauseList& roots) {
  Terms& terms = clauses_.terms_;
  Marker live(*this);
  for (const Clause* root : roots) live.mark(root);
  for (Term atom : clauses_.split_atoms_) live.mark(atom);
  for (uint32_t id = 0; id < terms.signature().symbol_count(); ++id) {
    live.mark(terms.signature().symbol_at(id)->definition);
  }
  terms.table_->keep_only([&](Term term) {
    if (term->arity == 0) live.mark(term);
    return live.has(term);
  });

  std::ranges::sort(live.terms, {}, &TermNode::id);
  std::vector<Arena::Extent> term_memory;
  uint32_t next_id = old_terms_;
  for (Term term : live.terms) {
    const_cast<TermNode*>(term)->id = next_id++;
    term_memory.push_back(std::as_bytes(std::span(term, 1)));
    if (term->arity > 0) term_memory.push_back(std::as_bytes(term->arguments()));
  }
  terms.arena_.keep_only(std::move(term_memory));

  std::ranges::sort(live.clauses, {}, &Clause::id);
  clauses_.size_ = old_clauses_;
  for (const Clause* clause : live.clauses) const_cast<Clause*>(clause)->id_ = clauses_.size_++;
  clauses_.arena_.keep_only(std::move(live.clause_memory));
}

}  // namespace margay
