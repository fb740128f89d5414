// Looking at some of a model's atoms only.
#include <set>
#include <utility>

#include "model/declarations.hpp"
#include "simrel/detail/transforms.hpp"

namespace simrel {

std::vector<std::string> atoms_of(const Model& model) {
  std::set<std::string> atoms;
  for (const std::vector<std::string>& label : model.parts().labels) {
    atoms.insert(label.begin(), label.end());
  }
  return {atoms.begin(), atoms.end()};
}

Model keep_atoms(const Model& model, const std::vector<std::string>& atoms) {
  const std::set<std::string> kept(atoms.begin(), atoms.end());
  ModelParts parts = model.parts();
  const auto is_dropped = [&](const std::string& atom) { return !kept.contains(atom); };
  for (std::vector<std::string>& label : parts.labels) std::erase_if(label, is_dropped);
  if (parts.state_propositions && std::erase_if(*parts.state_propositions, is_dropped) > 0) {
    if (parts.controllable) std::erase_if(*parts.controllable, is_dropped);
    drop_outdated_headers(parts, /*has_same_language=*/false);
  }
  return Model(std::move(parts));
}

}  // namespace simrel
