// Terms and types, shared so that two are equal up to α exactly when their pointers are.
//
// Variables are de Bruijn indices. Proofs have no representation: no term or type may mention one,
// so a hypothesis takes no index, and a product over proofs is an implication that binds nothing.
#pragma once

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>
#include <absl/container/inlined_vector.h>

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "trusted/check/budget.h"

namespace margay::check {

enum class Form : uint8_t {
  kHole,  // means `left`, which the current command does not spell out but leaves to inference
  // Terms.
  kVariable,     // the index `number`
  kSymbol,       // the name with this `number`
  kApplication,  // left right
  kLambda,       // λ _ : left, right
  // Types.
  kSet,
  kProp,
  kTermsOf,      // τ left
  kProofsOf,     // π left
  kProduct,      // Π _ : left, right
  kImplication,  // left → right, both of them types of proofs
};

struct Node;
using Term = const Node*;
using TermList = absl::InlinedVector<Term, 6>;

struct Node {
  Form form;
  uint32_t number = 0;
  Term left = nullptr;
  Term right = nullptr;

  // These follow from the above.
  uint32_t scope = 0;     // every free index is below this
  bool is_redex = false;  // a λ with one or more arguments
  bool is_type_of_proofs = false;
  bool has_hole = false;
  uint8_t size = 1;  // as a tree, up to 255

  bool is_type() const { return form >= Form::kSet; }
  bool binds() const { return form == Form::kLambda || form == Form::kProduct; }
};

// A term as `head arguments…`, where the head is no application.
struct Spine {
  Term head;
  TermList arguments;
};

class Terms {
 public:
  explicit Terms(Budget& budget);

  Term set() const { return set_; }
  Term prop() const { return prop_; }
  Term make(Form form, Term left, Term right = nullptr);
  Term variable(uint32_t index);
  // `name` must outlive this object.
  Term symbol(std::string_view name);
  Term symbol_with_own_name(std::string name) {
    return symbol(own_names_.emplace_back(std::move(name)));
  }
  // Empty unless `term` is a symbol.
  std::string_view name(Term term) const {
    return term->form == Form::kSymbol ? names_[term->number] : std::string_view();
  }
  Term apply(Term function, std::span<const Term> arguments);
  Term apply(Term function, std::initializer_list<Term> arguments);

  Spine spine(Term term);

  // `term` as seen from below `binders` more binders.
  Term lift(Term term, uint32_t binders);
  // Removes the binders around `body`, one for each value. The last value is for the innermost.
  Term instantiate(Term body, std::span<const Term> values);
  Term without_holes(Term term);

  // The beginning of `term`, for a message. Variables appear as their indices: #0, #1, …
  std::string show(Term term) const;

 private:
  struct ByContent {
    size_t operator()(Term term) const;
    bool operator()(Term first, Term second) const;
  };
  class Substitution;

  Term share(Node node);
  void show(Term term, size_t depth, std::string& text) const;

  Budget& budget_;
  std::deque<Node> nodes_;
  absl::flat_hash_set<Term, ByContent, ByContent> shared_;
  absl::flat_hash_map<std::string_view, Term> symbols_;
  std::vector<std::string_view> names_;
  std::deque<std::string> own_names_;
  absl::flat_hash_map<Term, Term> without_holes_;
  Term set_;
  Term prop_;
};

}  // namespace margay::check
