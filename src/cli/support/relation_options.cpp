
#include "base/text/lines.hpp"
#include "base/text/quoting.hpp"
#include "cli/support/options.hpp"
#include "cli/support/progress.hpp"
#include "relations/definitions/table.hpp"
#include "simrel/transform.hpp"

namespace simrel::cli {
namespace {

// Commas inside parentheses belong to the arguments of an action.
void append_actions(std::string_view list, std::vector<std::string>& actions) {
  std::size_t start = 0;
  std::ptrdiff_t depth = 0;
  for (std::size_t place = 0; place <= list.size(); ++place) {
    if (place < list.size()) {
      if (list[place] == '(') ++depth;
      if (list[place] == ')') --depth;
      if (list[place] != ',' || depth > 0) continue;
    }
    const std::string_view name = text::trim(list.substr(start, place - start));
    if (name.empty()) throw UsageError("the name of an action is empty");
    actions.emplace_back(name);
    start = place + 1;
  }
}

}  // namespace

std::vector<std::string> relation_names() {
  std::vector<std::string> names;
  for (const relations::Definition* const each : relations::all_definitions()) {
    names.emplace_back(each->name);
  }
  return names;
}

bool RelationOptions::passes_over_internal_moves() const {
  return relations::definition_of(relation).internal != relations::Internal::none;
}

void RelationOptions::advise(const Model& model) const {
  if (internal_actions.empty()) {
    if (passes_over_internal_moves() && model.find_action("i") &&
        !model.find_action(internal_action)) {
      warn(
          "the model has the action 'i' and no 'tau'; if 'i' is internal, as in CADP and VLTS, add "
          "--tau i");
    }
    return;
  }
  const Model alphabet(ModelParts{.actions = model.parts().actions});
  for (const std::string& name : internal_actions) {
    if (name != internal_action && hide(alphabet, {name}) == alphabet) {
      warn("--tau names " + text::excerpt(name) + ", which is no action of the model");
    }
  }
}

void RelationOptions::declare(Parameters& parameters) {
  parameters.group("Relation");
  std::string help;
  for (const std::string& name : relation_names()) {
    help += help.empty() ? name + " (the default)" : ", " + name;
  }
  parameters.choice<Relation>("--relation", "NAME", relation, relation_names(), help);
  declare_tau(parameters);
}

void RelationOptions::declare_tau(Parameters& parameters) {
  parameters
      .custom("--tau", "ACTION,...", "Hide these actions: rename them to the internal action, tau",
              [this](const std::string& list) { append_actions(list, internal_actions); })
      .repeatable();
}

void RelationOptions::declare_initial(Parameters& parameters) {
  parameters.option("--initial", "FILE", initial_path,
                    "Find the greatest simulation inside this preorder (.json or .pairs, as "
                    "'simrel preorder -o' writes them). State labels still count");
}

Options RelationOptions::options_for(const Model& model) const {
  advise(model);
  Options options{relation, internal_actions};
  if (initial_path) options.initial = read_preorder(*initial_path, model, warn);
  options.monitor = terminal_monitor();
  return options;
}

Options RelationOptions::options_after_kripke(const Model& model) const {
  advise(model);
  if (passes_over_internal_moves()) {
    warn(relations::definition_of(relation).internal == relations::Internal::tau
             ? "--to-kripke turns tau into an atom, so no move is left to be internal"
             : "--to-kripke turns tau into an atom, so it is observed like any other action");
  }
  return {.relation = relation, .monitor = terminal_monitor()};
}

}  // namespace simrel::cli
