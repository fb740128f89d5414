"""The objects of NumPy, SciPy, NetworkX, Mata and Spot."""

import networkx
import numpy
import pytest
import spot
from conftest import in_new_interpreter, models_of_every_kind, random_model
from libmata import alphabets
from libmata.nfa import nfa

import simrel
from simrel import Model


def test_the_package_imports_none_of_them():
    modules = in_new_interpreter("import simrel, sys; print(*sys.modules)").split()
    assert "simrel" in modules
    assert not {"numpy", "scipy", "networkx", "libmata", "spot", "IPython"} & set(modules)


@pytest.mark.parametrize("model", [Model(), *map(random_model, range(10))])
def test_the_matrices_hold_the_pairs(model):
    order = simrel.preorder(model)
    expected = [[(s, t) in order for t in model.states] for s in model.states]
    assert order.to_numpy().tolist() == expected
    assert order.to_scipy().toarray().tolist() == expected
    assert numpy.asarray(order, dtype=int).sum() == order.to_scipy().nnz == len(order)


def test_numpys_numbers_name_states(paper):
    assert tuple(numpy.array([1, 0])) in simrel.preorder(paper)
    model = Model(numpy.array([[1, 0]]), states=2, accepting_transitions=numpy.arange(1))
    assert (model.transitions, model.accepting_transitions) == (((1, "", 0),), [0])


@pytest.mark.parametrize("model", models_of_every_kind())
def test_a_model_comes_back_from_networkx(model):
    assert simrel.from_networkx(simrel.to_networkx(model)) == model


def test_a_graph_of_ones_own_becomes_a_model():
    graph = networkx.Graph([((0, 0), "b", {"label": 7})])
    graph.nodes["b"]["colour"] = "red"
    model = simrel.from_networkx(graph, action="label", atoms="colour")
    assert model.transitions == (((0, 0), "7", "b"), ("b", "7", (0, 0)))
    assert (model.labels["b"], model.acceptance) == ({"red"}, "none")


def test_the_hasse_diagram_points_upwards(paper):
    diagram = simrel.to_networkx(simrel.preorder(paper))
    assert list(diagram.edges) == [(1, 0)] and diagram.nodes[3] == {"states": [3]}


@pytest.mark.parametrize("seed", range(20))
def test_mata_finds_the_same_simulation_and_language(seed):
    model = random_model(seed, accepting=[1, 2])
    alphabet = alphabets.OnTheFlyAlphabet()
    automaton = simrel.to_mata(model, alphabet)
    assert nfa.compute_relation(automaton).to_matrix() == simrel.preorder(model).to_numpy().tolist()
    small = simrel.to_mata(simrel.reduce(model).model, alphabet)
    assert nfa.equivalence_check(automaton, small, alphabet)
    back = simrel.from_mata(automaton, alphabet)
    assert set(back.transitions) == set(model.transitions)
    assert (back.states, back.initial, back.accepting) == (model.states, [0], [1, 2])


def test_matas_symbols_and_its_empty_word_need_no_alphabet():
    automaton = nfa.Nfa(3)
    automaton.add_transition(0, 97, 1)
    automaton.add_transition(1, nfa.epsilon(), 2)
    model = simrel.from_mata(automaton)
    assert model.transitions == ((0, "97", 1), (1, "()", 2))
    assert simrel.to_mata(model).get_trans_as_sequence() == automaton.get_trans_as_sequence()


def test_mata_gets_the_traces_of_a_model_that_is_no_automaton():
    automaton = simrel.to_mata(Model([(0, "1", 1), (1, "2", 2)]))
    words = [[], [2], [1, 2], [2, 1]]
    assert [automaton.is_in_lang(word) for word in words] == [True, True, True, False]


def test_what_mata_cannot_hold_is_refused(paper, early):
    for model in (paper, Model([(0, "1", 0)], acceptance="buchi")):
        with pytest.raises(simrel.UsageError, match="finite words"):
            simrel.to_mata(model)
    with pytest.raises(simrel.UsageError, match="needs an alphabet"):
        simrel.to_mata(early)


@pytest.mark.parametrize("formula", ["GFa & GFb", "FGa | GFb", "a U (b & X!a)", "Ga", "0"])
@pytest.mark.parametrize("acceptance", ["Buchi", "generic"])
def test_spot_finds_the_same_language(formula, acceptance):
    automaton = spot.translate(formula, acceptance)
    model = simrel.from_spot(automaton)
    assert len(model.states) == automaton.num_states()
    for each in (model, simrel.reduce(model).model):
        assert spot.are_equivalent(simrel.to_spot(each), automaton)


def test_what_spot_cannot_hold_is_refused(early):
    with pytest.raises(simrel.OutputError):
        simrel.to_spot(early)
    assert simrel.to_spot(early, lossy=True).num_states() == 3


@pytest.mark.parametrize("modules", ["spot, simrel", "simrel, spot"])
def test_spots_buddy_and_ours_stay_apart(modules):
    code = f"""import {modules}
before = spot.translate("a U b")
assert spot.are_equivalent(simrel.to_spot(simrel.from_spot(before)), before)"""
    in_new_interpreter(code)


@pytest.mark.parametrize("starts", [(0, 1), (1, 0), (0, 2), (0, 1, 2)])
@pytest.mark.parametrize(
    ("acceptance", "body"),
    [
        ("1 Inf(0)", "State: 0 [t] 2 State: 1 State: 2 {0} [t] 2"),
        ("1 Inf(0)", "State: 0 [0] 2 State: 1 [!0] 1 {0} State: 2 [0] 2 {0}"),
        ("1 Inf(0)", 'State: 0 "a" {0} [0] 0 State: 1 "b" [!0] 2 State: 2 "c" {0} [!0] 2'),
        ("0 t", "State: [0] 0 2 State: [!0] 1 1 State: [0] 2 2"),
    ],
)
def test_spot_gets_the_words_of_every_initial_state(starts, acceptance, body):
    def text(*states):
        lines = " ".join(f"Start: {state}" for state in states)
        return f'HOA: v1 {lines} AP: 1 "p" Acceptance: {acceptance} --BODY-- {body} --END--\n'

    union = spot.automaton(text(starts[0]))
    for start in starts[1:]:
        union = spot.product_or(union, spot.automaton(text(start)))
    assert spot.are_equivalent(simrel.to_spot(simrel.parse(text(*starts))), union)


def test_a_game_goes_to_spot_and_to_networkx_and_back():
    game = Model(
        [(0, "p", 2), (1, "!p", 2), (2, "p", 0)],
        initial=[0, 1],
        propositions=["p"],
        players={2: 1},
        controllable=["p"],
        headers=['name: "game"'],
    )
    back = simrel.from_spot(simrel.to_spot(game))
    assert back.players == {0: 0, 1: 0, 2: 1, 3: 0}
    assert back.controllable == ["p"]
    assert simrel.from_networkx(simrel.to_networkx(game)) == game
