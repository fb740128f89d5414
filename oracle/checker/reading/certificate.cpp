// The certificate and the initial preorder. Nothing is allocated on the word of a number.
#include "checker/reading/json.hpp"
#include "checker/reading/model.hpp"

namespace checker {
namespace {

/// In a preorder, a state goes by its name if it has one, and otherwise by its number.
Id read_certified_state(Cursor& json, const Model& model) {
  if (!model.state_names.empty()) return read_state_name(json, model);
  return json.index(model.states, no_such_state, model.first_number);
}

Order read_classes(Cursor& json, const Model& model) {
  Order order;
  std::vector<std::array<Id, 2>> members;
  read_list(json, [&] {
    const std::size_t before = members.size();
    read_list(json, [&] { members.push_back({read_certified_state(json, model), order.classes}); });
    json.require(members.size() > before, "a class is empty", json.misfit);
    ++order.classes;
  });
  json.require(members.size() == model.states,
               "the classes do not have as many states as the model", json.misfit);
  const Id no_class = order.classes;
  order.class_of.assign(model.states, no_class);
  for (const auto& [state, its_class] : members) {
    json.require(order.class_of[state] == no_class, "a state is listed twice", json.misfit);
    order.class_of[state] = its_class;
  }
  return order;
}

void read_pair(Cursor& json, Order& order) {
  json.expect("[");
  const Id lower = json.index(order.classes, "there is no such class");
  json.expect(",");
  const Id upper = json.index(order.classes, "there is no such class");
  json.expect("]");
  order.pairs.push_back({lower, upper});
}

Order read_classes_and_order(Object& object, const Model& model) {
  Order order;
  object.read("classes", [&](Cursor& json) { order = read_classes(json, model); });
  object.read_if_present("order",
                         [&](Cursor& json) { read_list(json, [&] { read_pair(json, order); }); });
  return order;
}

/// A certificate with nothing but what its version, and the keys of version 2, say.
Certificate read_heading(Object& object) {
  object.read("format", [](Cursor& json) {
    json.require(read_string(json) == "simrel-certificate", "not a certificate of simrel");
  });
  std::uint64_t version = 0;
  object.read("version", [&](Cursor& json) {
    version = json.number();
    json.require(version == 1 || version == 2, "only versions 1 and 2 are supported");
  });
  Certificate certificate;
  if (version == 1) return certificate;

  object.read("relation", [&](Cursor& json) {
    const std::optional<Relation> relation = find_relation(read_string(json));
    json.require(relation == Relation::weak || relation == Relation::branching,
                 R"(the relation of version 2 is "weak" or "branching")");
    certificate.relation = *relation;
  });
  object.read_if_present("tau", [&](Cursor& json) { certificate.tau = read_strings(json); });
  return certificate;
}

/// The formula that comes after those that the certificate has so far.
Formula read_formula(Cursor& json, const Model& model, const Certificate& certificate) {
  Formula formula;
  const auto read_operand = [&] {
    json.expect(",");
    formula.operands.push_back(
        json.index(certificate.formulas.size(), "an operand is not an earlier formula"));
  };
  const auto read_action = [&] {
    json.expect(",");
    formula.action = json.index(certificate.actions.size(), "there is no such action");
  };
  const auto start_modality_of = [&](Relation relation) {
    if (relation != certificate.relation) {
      json.fail(name_of(certificate.relation) + " simulation has no formula of this kind",
                json.misfit);
    }
    formula.kind = Formula::Kind::modality;
  };

  json.expect("[");
  if (json.take(R"("true")")) {
    formula.kind = Formula::Kind::truth;
  } else if (json.take(R"("initial")")) {
    formula.kind = Formula::Kind::initial;
    json.expect(",");
    formula.state = read_certified_state(json, model);
  } else if (json.take(R"("and")")) {
    formula.kind = Formula::Kind::conjunction;
    read_operand();
    read_operand();
  } else if (json.take(R"("diamond")")) {
    start_modality_of(Relation::strong);
    read_action();
    read_operand();
  } else if (json.take(R"("weak")")) {
    start_modality_of(Relation::weak);
    read_action();
    read_operand();
  } else if (json.take(R"("until")")) {
    start_modality_of(Relation::branching);
    read_operand();
    read_action();
    read_operand();
  } else {
    json.fail(R"(expected "true", "initial", "and", "diamond", "weak" or "until")");
  }
  json.expect("]");
  return formula;
}

/// A different number below `bound` for each class.
std::vector<Id> read_one_for_each_class(Cursor& json, Id classes, std::size_t bound) {
  std::vector<Id> numbers;
  read_list(json, [&] { numbers.push_back(json.index(bound, "a row or a rank is out of range")); });
  json.require(numbers.size() == classes, "expected one entry for each class", json.misfit);
  std::vector<bool> seen(bound);
  for (const Id number : numbers) {
    json.require(!seen[number], "two classes have the same row or rank", json.misfit);
    seen[number] = true;
  }
  return numbers;
}

/// Any renumbering of the classes is sound. That by the ranks keeps sets to few intervals.
void renumber_classes(Certificate& certificate, const std::vector<Id>& ranks) {
  for (Id& each : certificate.claim.class_of) each = ranks[each];
  for (auto& pair : certificate.claim.pairs) pair = {ranks[pair[0]], ranks[pair[1]]};
  const std::vector<Id> rows = certificate.rows;
  for (Id each = 0; each < rows.size(); ++each) certificate.rows[ranks[each]] = rows[each];
}

}  // namespace

Order read_order(File file, const Model& model) {
  const bool is_named_pairs = has_extension(file.name, ".pairs");
  const Text text(std::move(file));
  Cursor start{&text, text.all()};
  start.require(start.sees("{") && !is_named_pairs,
                "only the .json form of a preorder is supported, not .pairs");
  Object object(start);
  Order order = read_classes_and_order(object, model);
  object.finish();
  return order;
}

bool needs_proved_checker(File certificate_file) {
  const Text text(std::move(certificate_file));
  std::uint64_t version = 0;
  Object(Cursor{&text, text.all()}).read("version", [&](Cursor& json) { version = json.number(); });
  return version == 3;
}

Certificate read_certificate(File file, const Model& model) {
  const Text text(std::move(file));
  Object object(Cursor{&text, text.all(), Code::rejected});
  Certificate certificate = read_heading(object);
  certificate.claim = read_classes_and_order(object, model);
  const Id classes = certificate.claim.classes;
  object.read("actions", [&](Cursor& json) { certificate.actions = read_strings(json); });
  object.read("formulas", [&](Cursor& json) {
    read_list(json,
              [&] { certificate.formulas.push_back(read_formula(json, model, certificate)); });
  });
  object.read("rows", [&](Cursor& json) {
    certificate.rows = read_one_for_each_class(json, classes, certificate.formulas.size());
  });
  object.read("ranks", [&](Cursor& json) {
    renumber_classes(certificate, read_one_for_each_class(json, classes, classes));
  });
  object.finish();
  return certificate;
}

}  // namespace checker
