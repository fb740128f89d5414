"""To and from the objects of Mata, Spot and NetworkX. Each is imported when it is first used."""

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from ._errors import UsageError
from ._files import parse
from ._model import Model, core_of
from ._preorder import Preorder

if TYPE_CHECKING:
    import networkx
    import spot
    from libmata.alphabets import Alphabet
    from libmata.nfa.nfa import Nfa

EMPTY_WORD = "()"


def from_mata(automaton: "Nfa", alphabet: "Alphabet | None" = None) -> Model:
    """States keep their numbers. Actions are the symbols' names in `alphabet`, or their digits."""
    from libmata.nfa import nfa

    _require(automaton, nfa.Nfa)

    def action(symbol: int) -> str:
        if symbol == nfa.epsilon():
            return EMPTY_WORD
        return str(symbol if alphabet is None else alphabet.reverse_translate_symbol(symbol))

    return Model(
        [(m.source, action(m.symbol), m.target) for m in automaton.get_trans_as_sequence()],
        states=automaton.num_of_states(),
        initial=automaton.initial_states,
        accepting=automaton.final_states,
    )


def to_mata(model: Model, alphabet: "Alphabet | None" = None) -> "Nfa":
    """State i is `model.states[i]`. In a model that is no automaton, every state accepts.

    `alphabet` numbers the actions, and automata that are to be compared must share it. Without
    one, each action must be the digits of a symbol.
    """
    from libmata.nfa import nfa

    core = core_of(model)
    if model.acceptance not in ("none", "finite") or model.atoms or model.propositions is not None:
        raise UsageError("Mata's automata read finite words, and have neither atoms nor guards")

    def symbol(action: str) -> int:
        if action == EMPTY_WORD:
            return int(nfa.epsilon())
        if alphabet is not None:
            return int(alphabet.translate_symbol(action))
        if action.isdecimal() and str(int(action)) == action and int(action) < nfa.epsilon():
            return int(action)
        raise UsageError(f"the action {action!r} is no number, so it needs an alphabet")

    symbols = [symbol(action) for action in model.actions]
    automaton = nfa.Nfa(core.state_count())
    for source, action, target in core.transitions():
        automaton.add_transition(source, symbols[action], target)
    everywhere = list(range(core.state_count())) if model.acceptance == "none" else []
    automaton.make_initial_states(core.initial() or everywhere)
    automaton.make_final_states(core.accepting() or everywhere)
    return automaton


def from_spot(automaton: "spot.twa") -> Model:
    """By way of HOA, so states go by name if Spot has one for each, and otherwise by number."""
    import spot

    _require(automaton, spot.twa)
    return parse(automaton.to_str("hoa"), "hoa")


def to_spot(model: Model, *, lossy: bool = False) -> "spot.twa_graph":
    """By way of HOA, and `lossy` is as for Model.write. A new state joins several initial ones."""
    import spot

    core_of(model)
    text = model.to_text("hoa", lossy=lossy)
    # Spot 2.13 may lose words when it joins them itself, so it gets to see only one.
    several = re.match(r"(.*\nStates: \d+\nStart: \d+\n)(Start: \d+\n)+", text)
    if several is None:
        return spot.automaton(text)
    automaton = spot.automaton(several[1] + text[several.end() :])
    joint = automaton.new_state()
    for start in re.findall(r"Start: (\d+)", several[0]):
        for target, guard in [(edge.dst, edge.cond) for edge in automaton.out(int(start))]:
            automaton.new_edge(joint, target, guard)
    automaton.set_init_state(joint)
    if state_names := automaton.get_state_names():
        automaton.set_state_names([*state_names, ""])
    if players := model.players:
        owners = {players[state] for state in model.initial or model.states}
        if len(owners) > 1:
            raise UsageError("Spot has one initial state, and these belong to different players")
        spot.set_state_players(automaton, [bool(each) for each in (*players.values(), *owners)])
    automaton.prop_universal(spot.trival.maybe())
    automaton.prop_complete(spot.trival.maybe())
    return automaton


_OF_GRAPH = (
    "acceptance",
    "condition",
    "acceptance_sets",
    "propositions",
    "state_propositions",
    "controllable",
    "headers",
)


def from_networkx(
    graph: "networkx.Graph", *, action: str = "action", atoms: str = "atoms"
) -> Model:
    """Reads the attributes that `to_networkx` writes, all optional; two may have other names.

    An edge of an undirected graph is a transition each way.
    """
    import networkx

    _require(graph, networkx.Graph)
    edges = list(graph.to_directed(as_view=True).edges(data=True))
    on_nodes = list(graph.nodes(data=True))
    on_edges = [(place, data) for place, (_, _, data) in enumerate(edges)]

    def having(key: str, items: Iterable[tuple[Any, dict[str, Any]]]) -> list[Any]:
        return [item for item, data in items if data.get(key)]

    def marks(items: list[tuple[Any, dict[str, Any]]]) -> list[Any] | None:
        return [data.get("marks", ()) for _, data in items] if having("marks", items) else None

    is_automaton = any("accepting" in data for _, data in on_nodes)
    return Model(
        [(source, str(data.get(action, "")), target) for source, target, data in edges],
        states=list(graph),
        initial=having("initial", on_nodes),
        labels=[data.get(atoms, ()) for _, data in on_nodes],
        accepting=having("accepting", on_nodes) if is_automaton else None,
        accepting_transitions=having("accepting", on_edges) or None,
        state_marks=marks(on_nodes),
        transition_marks=marks(on_edges),
        players={state: data["player"] for state, data in on_nodes if "player" in data} or None,
        **{key: graph.graph.get(key) for key in _OF_GRAPH},
    )


def to_networkx(value: Model | Preorder) -> "networkx.DiGraph":
    """A model as a MultiDiGraph, or a preorder's Hasse diagram as a DiGraph.

    A model's nodes are its states, with `atoms` and `initial`, and its edges have `action`. Both
    have `accepting` or `marks` where the model does, and a game's nodes have `player`. The graph
    has the rest, from `acceptance` and `condition` to `propositions` and `headers`. A preorder's
    nodes are the places in its `classes`, with `states`, and its edges point upwards.
    """
    import networkx

    if isinstance(value, Preorder):
        diagram = networkx.DiGraph()
        diagram.add_nodes_from((i, {"states": list(each)}) for i, each in enumerate(value.classes))
        diagram.add_edges_from(value.order)
        return diagram

    core_of(value)
    graph = networkx.MultiDiGraph(**{key: getattr(value, key) for key in _OF_GRAPH})
    initial, accepting = set(value.initial), set(value.accepting)
    for state, atoms in value.labels.items():
        graph.add_node(state, atoms=sorted(atoms), initial=state in initial)
        if value.acceptance in ("finite", "buchi"):
            graph.nodes[state]["accepting"] = state in accepting
    networkx.set_node_attributes(graph, value.state_marks, "marks")
    networkx.set_node_attributes(graph, value.players, "player")
    edges = [(s, t, graph.add_edge(s, t, action=action)) for s, action, t in value.transitions]
    if marked := set(value.accepting_transitions):
        flags = {edge: place in marked for place, edge in enumerate(edges)}
        networkx.set_edge_attributes(graph, flags, "accepting")
    networkx.set_edge_attributes(graph, dict(zip(edges, value.transition_marks)), "marks")
    return graph


def _require(value: object, kind: type) -> None:
    if not isinstance(value, kind):
        raise TypeError(f"expected {kind.__module__}.{kind.__name__}, not {type(value).__name__}")
