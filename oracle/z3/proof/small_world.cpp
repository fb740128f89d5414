#include "proof/small_world.hpp"

#include <utility>

namespace simrel::smt {
namespace {

constexpr std::size_t action_count = 2;

z3::expr_vector constants(const z3::sort& sort, const char* prefix, std::size_t count) {
  z3::expr_vector elements(sort.ctx());
  for (std::size_t place = 0; place < count; ++place) {
    elements.push_back(sort.ctx().constant((prefix + std::to_string(place)).c_str(), sort));
  }
  return elements;
}

}  // namespace

SmallWorld::SmallWorld(z3::context& context, std::size_t state_count)
    : states_(constants(context.uninterpreted_sort("State"), "s", state_count)),
      actions_(constants(context.uninterpreted_sort("Action"), "a", action_count)) {}

std::vector<SmallWorld::Tuple> SmallWorld::tuples(const std::vector<z3::sort>& sorts) const {
  std::vector<Tuple> all = {{}};
  for (const z3::sort& sort : sorts) {
    std::vector<Tuple> longer;
    for (const Tuple& tuple : all) {
      for (const z3::expr& last : z3::eq(sort, states_[0].get_sort()) ? states_ : actions_) {
        longer.emplace_back(tuple).push_back(last);
      }
    }
    all = std::move(longer);
  }
  return all;
}

z3::expr SmallWorld::ground_quantifier(const z3::expr& formula, Tuple& bound) const {
  z3::context& context = formula.ctx();
  std::vector<z3::sort> sorts;
  const unsigned count = Z3_get_quantifier_num_bound(context, formula);
  sorts.reserve(count);
  for (unsigned place = 0; place < count; ++place) {
    sorts.emplace_back(context, Z3_get_quantifier_bound_sort(context, formula, place));
  }
  z3::expr_vector instances(context);
  for (const Tuple& values : tuples(sorts)) {
    bound.insert(bound.end(), values.begin(), values.end());
    instances.push_back(ground(formula.body(), bound));
    bound.erase(bound.end() - std::ssize(values), bound.end());
  }
  return formula.is_forall() ? z3::mk_and(instances) : z3::mk_or(instances);
}

z3::expr SmallWorld::ground(const z3::expr& formula, Tuple& bound) const {
  if (formula.is_quantifier()) return ground_quantifier(formula, bound);
  if (formula.is_var()) return bound[bound.size() - 1 - Z3_get_index_value(formula.ctx(), formula)];
  if (formula.is_const() && !formula.is_bool()) {
    return z3::eq(formula.get_sort(), states_[0].get_sort()) ? states_[0] : actions_[0];
  }
  z3::expr_vector arguments(formula.ctx());
  for (unsigned place = 0; place < formula.num_args(); ++place) {
    arguments.push_back(ground(formula.arg(place), bound));
  }
  return formula.decl()(arguments);
}

std::optional<z3::model> SmallWorld::model_of(const z3::expr_vector& formulas,
                                              const Deadline& deadline) const {
  z3::expr_vector grounded(formulas.ctx());
  grounded.push_back(z3::distinct(states_));
  grounded.push_back(z3::distinct(actions_));
  Tuple bound;
  for (const z3::expr& formula : formulas) grounded.push_back(ground(formula, bound));
  return deadline.model_of(grounded, z3::solver(formulas.ctx(), z3::solver::simple()));
}

std::string SmallWorld::describe(const z3::model& model,
                                 std::span<const Relation> relations) const {
  z3::context& context = model.ctx();
  std::string lines = "states: " + std::to_string(states_.size()) + "; b is s0 and a is a0\n";
  for (const Relation& relation : relations) {
    std::vector<z3::sort> sorts;
    for (const char parameter : relation.parameters) {
      sorts.push_back(context.uninterpreted_sort(sort_of(parameter)));
    }
    const std::string name(relation.name);
    const auto arity = static_cast<unsigned>(sorts.size());
    const z3::func_decl holds =
        context.function(name.c_str(), arity, sorts.data(), context.bool_sort());

    std::string listed;
    for (const Tuple& tuple : tuples(sorts)) {
      if (!model.eval(holds(arity, tuple.data()), /*model_completion=*/true).is_true()) continue;
      if (tuple.empty()) listed += " always";
      for (const z3::expr& value : tuple) {
        listed.append(&value == tuple.data() ? " " : ",").append(value.to_string());
      }
    }
    lines.append(name).append(":").append(listed.empty() ? " never" : listed).append("\n");
  }
  return lines;
}

}  // namespace simrel::smt
