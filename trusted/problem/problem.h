// A problem as it was read: typed, but otherwise word for word, so that a certificate can quote it.
// Only the reader and the translations change one. All that comes after them gets it as const.
#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "trusted/problem/declaration.h"
#include "trusted/problem/input_fault.h"
#include "trusted/problem/kripke.h"
#include "trusted/problem/pool.h"

namespace margay {

struct Expression;

enum class Role : uint8_t {
  kAxiom,
  kHypothesis,
  kDefinition,
  kNegatedConjecture,
  kConjecture,
  kBackground,  // Assumed by the input language itself, such as the meaning of description.
};

// An annotated formula as the input spells it.
struct Wording {
  std::string_view language;  // Such as "fof".
  std::string_view role;
  std::string_view text;  // Of the formula itself, with any comments within it.
};

// The new type that stands for a type variable of a conjecture.
struct ArbitraryType {
  std::string variable;
  const TypeConstructor* constructor = nullptr;
};

struct Formula {
  std::string name;
  Role role = Role::kAxiom;
  std::vector<Type> type_parameters;  // Empty for a conjecture, whose types are fresh constants.
  const Expression* body = nullptr;
  std::string_view file;  // Where it was read. Empty if the reader or a translation has added it.
  // As in TF1: the type parameters stand for sorts alone. See Problem::non_sorts.
  bool ranges_over_sorts = false;
  Wording wording;  // Empty unless a file holds the formula as it stands here.
  std::vector<ArbitraryType> arbitrary_types;
  bool is_named_by_number = false;  // The number 1 and the word '1' are different names.
  std::string_view goal;            // Its label, if it is among Problem::goals.
  bool is_unproved_lemma = false;
  size_t place = 0;  // Among all that were read. It is known once a formula has been set aside.
  Wording wording_as_read;  // Of a conjecture, whatever has been made of it since.
};

// A formula that the input wants proved, or says to follow from the others.
struct Goal {
  std::string label;  // Its name, with .2, .3 and so on if an earlier goal has that.
  bool is_lemma = false;
};

// What must be a theorem if a problem with dependent types is to be well typed.
struct Obligation {
  const Expression* claim = nullptr;
  const Expression* owner = nullptr;  // The formula that gives rise to it, and so may not prove it.
  std::string_view goal;              // That formula's label, if it has one.
  std::string message;                // Shows the place.
  InputFault fault;
};

// The tuples of some types or, if the constructor takes types, of some length.
struct TupleType {
  const TypeConstructor* constructor = nullptr;
  const Declaration* make = nullptr;
  std::vector<const Declaration*> projections;
};

// A type that holds just what its constructors build.
struct Datatype {
  const TypeConstructor* type = nullptr;
  std::vector<const Declaration*> constructors;
};

// Of input that may not mean what was intended, or of an answer that may not.
struct Warning {
  std::string_view code;  // For programs, such as "several-conjectures".
  std::string text;
};

class Problem {
 public:
  Problem();
  // Has no formulas, but all else that `source` has. `base` must extend the types of `source`.
  Problem(const Problem& source, const Types& base);

  // A new constant, distinct from all others whatever its name. It is not yet in `declarations`.
  const Declaration* declare(Declaration declaration);
  const Declaration* declaration_of(Logic logic) const {
    return logic_[static_cast<size_t>(logic) - 1];
  }
  uint32_t next_declaration_id() const { return next_id_; }

  size_t count(Role role) const { return std::ranges::count(formulas, role, &Formula::role); }
  bool has(Role role) const { return count(role) > 0; }
  // Adds to `unstated_meanings`, with a warning if that is new.
  void leave_unstated(const std::string& what);

  // A distinct object, or an integer in FOF or CNF. Provers disagree on whether those integers
  // differ, so they do in a model, and need not in a proof.
  bool differs_in_models(const Declaration& symbol) const;

  // Null unless `type` is one of tuples.
  const TupleType* tuple_type(Type type) const;
  // Null unless `type` was declared as one.
  const Datatype* datatype(const TypeConstructor* type) const;

  // Moves the formulas that `is_unwanted` picks to `aside`. It is asked of each in order.
  void set_aside(const std::function<bool(const Formula&)>& is_unwanted);

  // What is to be proved is their conjunction.
  std::vector<const Expression*> conjectures() const;

  std::string path;                     // As the user gave it.
  std::vector<std::string_view> files;  // All that were read for it.
  Types types;
  Pool pool;  // Holds the expressions and the text that they point to.
  std::vector<Formula> formulas;
  // Read, but neither assumed nor to be proved. They keep their names and their symbols, so that a
  // certificate reads the same whichever formulas are here.
  std::vector<Formula> aside;
  std::vector<Goal> goals;  // In order.
  // What the input declares or implies, in order: neither $o and $i nor the constants of logic.
  std::vector<const TypeConstructor*> type_constructors;
  std::vector<const Declaration*> declarations;
  // A sort is a type that holds no arrow and none of these: $o, unless a first-order formula passes
  // it as a type argument, and the arbitrary types of a higher-order conjecture.
  std::unordered_set<const TypeConstructor*> non_sorts;
  std::vector<const TypeConstructor*> number_types;  // $int, $rat and $real, as far as used.
  std::optional<KripkeVocabulary> kripke;            // If it is the embedding of a modal problem.
  std::vector<TupleType> tuples;
  std::vector<Datatype> datatypes;
  std::vector<Obligation> obligations;  // If there is a conjecture, these are conjectures too.
  // What has a meaning that no formula states, such as a codatatype. A proof from the formulas then
  // stands, but a model of them shows nothing.
  std::set<std::string> unstated_meanings;
  std::vector<Warning> warnings;

 private:
  std::deque<Declaration> declared_;
  std::vector<const Declaration*> logic_;  // In the order of Logic.
  uint32_t next_id_ = 0;
};

}  // namespace margay
