#include "trusted/tptp/modal_logic.h"

namespace margay {

Type ModalLogic::world_type(Problem& problem) {
  if (world == nullptr) world = problem.types.base(problem.types.declare("world", 0));
  return world;
}

const Declaration* ModalLogic::relation_of(size_t modality, Problem& problem) {
  Modality& own = modalities[modality];
  if (own.relation != nullptr) return own.relation;
  Types& types = problem.types;
  Type type = types.arrow(world_type(problem), types.arrow(world_type(problem), types.boolean()));
  return own.relation = problem.declare(
             {.name = own.fixed ? std::string(own.fixed->name) : indexed("accessible", modality),
              .type = type});
}

const Expression* ModalLogic::apply(const ConnectiveUse& use, ExpressionSpan operands,
                                    Problem& problem) {
  Type type = problem.types.boolean();
  for (size_t i = operands.size(); i-- > 0;) type = problem.types.arrow(operands[i]->type, type);
  const Declaration*& symbol = symbols_[{use.form, use.modalities, type}];
  if (symbol == nullptr) {
    symbol = problem.declare({.name = std::string(use.form->names[0]), .type = type});
    connectives.emplace(symbol, use);
  }
  Expressions make(problem);
  return make.apply(make.constant(symbol), operands);
}

std::string ModalLogic::indexed(const std::string& name, size_t modality) const {
  const std::string& index = modalities[modality].index;
  return index.empty() ? name : name + "_" + index;
}

}  // namespace margay
