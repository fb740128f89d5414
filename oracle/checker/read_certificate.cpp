// The certificate and the initial preorder. Nothing is allocated on the word of a number.
#include "cursor.hpp"

namespace checker {
namespace {

Id read_member(Cursor& json, const Model& model) {
  return read_state(json, model, !model.state_names.empty(), model.first_number);
}

Order read_classes_and_order(Object& object, const Model& model) {
  Order order;
  object.read("classes", [&](Cursor& json) {
    std::vector<std::array<Id, 2>> members;
    json.list([&] {
      json.list([&] { members.push_back({read_member(json, model), order.classes}); });
      json.require(!members.empty() && members.back()[1] == order.classes++, "a class is empty",
                   json.misfit);
    });
    json.require(members.size() == model.states,
                 "the classes do not have as many states as the model", json.misfit);
    order.class_of.assign(model.states, order.classes);
    for (const auto& [state, its_class] : members) {
      json.require(order.class_of[state] == order.classes, "a state is listed twice", json.misfit);
      order.class_of[state] = its_class;
    }
  });
  if (!object.has("order")) return order;
  object.read("order", [&](Cursor& json) {
    const auto end = [&](const char* before) {
      return json.expect(before).index(order.classes, "there is no such class");
    };
    json.list([&] {
      order.pairs.push_back({end("["), end(",")});
      json.expect("]");
    });
  });
  return order;
}

Formula read_formula(Cursor& json, const Model& model, const std::vector<Id>& actions,
                     std::size_t earlier) {
  const auto operand = [&] {
    return json.expect(",").index(earlier, "an operand is not an earlier formula");
  };
  using enum Formula::Kind;
  if (json.take(R"("and")")) return {conjunction, 0, {operand(), operand()}};
  if (json.take(R"("diamond")")) {
    return {diamond,
            actions[json.expect(",").index(actions.size(), "there is no such action")],
            {operand()}};
  }
  if (json.take(R"("initial")")) return {initial, read_member(json.expect(","), model)};
  json.require(json.take(R"("true")"), R"(expected "true", "initial", "diamond" or "and")");
  return {truth};
}

}  // namespace

Order read_order(const File& file, const Model& model) {
  Cursor text = Cursor::open(file, Code::bad_input);
  text.require(text.sees("{"), "only the .json form of a preorder is supported, not .pairs");
  Object object(text);
  Order order = read_classes_and_order(object, model);
  object.finish();
  return order;
}

Certificate read_certificate(const File& file, const Model& model) {
  Object object(Cursor::open(file, Code::rejected));
  object.read("format", [](Cursor& json) {
    json.require(json.string() == "simrel-certificate", "not a certificate of simrel");
  });
  object.read("version", [](Cursor& json) {
    json.require(json.number() == 1, "only version 1 is supported");
  });
  Certificate certificate{read_classes_and_order(object, model)};
  Order& claim = certificate.claim;

  std::vector<Id> actions, rows, ranks;
  object.read("actions", [&](Cursor& json) {
    json.list([&] {
      const auto found = model.actions.find(json.string());
      json.require(found != model.actions.end(), "the model has no move by this action",
                   json.misfit);
      actions.push_back(found->second);
    });
  });
  std::vector<Formula>& formulas = certificate.formulas;
  object.read("formulas", [&](Cursor& json) {
    json.list([&] {
      formulas.push_back(read_formula(json.expect("["), model, actions, formulas.size()));
      json.expect("]");
    });
  });
  const auto read_one_for_each_class = [&](const std::string& key, std::vector<Id>& list,
                                           std::size_t bound) {
    object.read(key, [&](Cursor& json) {
      json.list([&] { list.push_back(json.index(bound, "a row or a rank is out of range")); });
      json.require(list.size() == claim.classes, "expected one entry for each class", json.misfit);
      std::vector<bool> seen(bound);
      for (const Id each : list) {
        json.require(!seen[each], "two classes have the same row or rank", json.misfit);
        seen[each] = true;
      }
    });
  };
  read_one_for_each_class("rows", rows, formulas.size());
  read_one_for_each_class("ranks", ranks, claim.classes);
  object.finish();

  // Any renumbering of the classes is sound. That by the ranks keeps sets to few intervals.
  for (Id& each : claim.class_of) each = ranks[each];
  for (auto& [lower, upper] : claim.pairs) lower = ranks[lower], upper = ranks[upper];
  certificate.class_of_row.assign(formulas.size(), claim.classes);
  for (Id each = 0; each < claim.classes; ++each) {
    certificate.class_of_row[rows[each]] = ranks[each];
  }
  return certificate;
}

}  // namespace checker
