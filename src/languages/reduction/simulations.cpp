#include "languages/reduction/simulations.hpp"

#include "relations/answers/game_answer.hpp"
#include "relations/solve.hpp"
#include "solvers/games/preorders.hpp"

namespace simrel::language_reduction {

const Preorder& Simulations::preorder(const Sense& sense) {
  const auto known = found_.find(sense);
  return (known != found_.end() ? known : found_.emplace(sense, find(sense)).first)->second;
}

Preorder Simulations::find(const Sense& sense) {
  const games::Rules rules{sense.condition, sense.lookahead, effort_};
  if (sense.lookahead > 1) {
    return games::with_lookahead(model_, sense.direction, preorder({sense.direction}), rules,
                                 meter());
  }
  if (sense.condition != games::Condition::direct) {
    return relations::between_bounds({model_}, rules, meter()).preorder;
  }
  const bool is_forward = sense.direction == Direction::forward;
  const Options options{is_forward ? Relation::strong : Relation::backward};
  return relations::answer_for(model_, options, meter())->solution().preorder;
}

}  // namespace simrel::language_reduction
