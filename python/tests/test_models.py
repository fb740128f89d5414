"""Building, reading, writing and pickling."""

import copy
import gzip
import pickle

import pytest
from conftest import EXAMPLES, command, models_of_every_kind

import simrel
from simrel import Model


def test_lists_build_the_model_that_the_file_holds(paper):
    moves = [(0, 0), (0, 2), (1, 2), (2, 3), (3, 3)]
    assert Model(moves, initial=[0], labels=["p", "p", "p", "q"]) == paper
    assert paper.states == range(4)
    assert paper.transitions == tuple((s, "", t) for s, t in moves)
    assert paper.labels == {0: {"p"}, 1: {"p"}, 2: {"p"}, 3: {"q"}}
    assert Model(moves, initial=[1], labels=["p", "p", "p", "q"]) != paper


def test_states_that_print_alike_stay_apart():
    states = [1, "1", (1,), "(1,)", "1#0", None, "None", 2.5]
    model = Model([(s, "a", t) for s, t in zip(states, states[1:])], initial=[1])
    assert list(model.states) == states
    assert simrel.preorder(model).classes == [[state] for state in states]
    assert list(simrel.reduce(model).model.states) == states
    assert list(model.to_kripke().states)[: len(states)] == states


@pytest.mark.parametrize("model", models_of_every_kind())
def test_the_properties_of_a_model_build_it_again(model):
    keys = "states initial labels acceptance condition acceptance_sets propositions actions".split()
    parts = {key: getattr(model, key) for key in keys}
    for key in ("accepting", "accepting_transitions", "state_marks", "transition_marks"):
        parts[key] = getattr(model, key) or None
    assert Model(model.transitions, **parts) == model


def test_a_model_that_contradicts_itself_is_refused():
    for arguments, cause in [
        ({"states": [0]}, "1 is not among the states"),
        ({"states": [0, 1, 0]}, "0 is listed twice"),
        ({"labels": [["p"]]}, "1 entries for 2 states"),
        ({"accepting": [0], "acceptance": "none"}, "another acceptance"),
        ({"condition": "Inf("}, "condition|expected"),
    ]:
        with pytest.raises(simrel.UsageError, match=cause):
            Model([(0, 1)], **arguments)
    with pytest.raises(TypeError, match="list of states"):
        Model([("q0", "q1")], initial="q0")


def test_states_go_by_the_numbers_or_names_of_the_file():
    fsm = simrel.parse('---\n---\n1 2 "a"\n', "fsm")
    assert fsm.transitions == ((1, "a", 2),)
    assert (2, 1) in simrel.preorder(fsm)
    assert simrel.parse("@NFA-explicit\n%Initial p\n%Final q\np a q\n").accepting == ["q"]


@pytest.mark.parametrize("name", ["m.aut", "m.json", "m.fsm", "m.aut.gz"])
def test_a_file_is_the_one_that_the_command_writes(early, tmp_path, name):
    early.write(tmp_path / name)
    command("convert", EXAMPLES / "chooses_for_you.aut", "-o", tmp_path / f"their-{name}")
    assert (tmp_path / name).read_bytes() == (tmp_path / f"their-{name}").read_bytes()
    assert simrel.compare(simrel.read(tmp_path / name), early, equivalence=True)


def test_several_automata_share_a_file(tmp_path):
    models = [Model([("p", x, "p")], initial=["p"], accepting=["p"]) for x in "ab"]
    simrel.write_all(models, tmp_path / "two.mata")
    assert simrel.read_all(tmp_path / "two.mata") == models
    with pytest.raises(simrel.InputError, match="a second automaton"):
        simrel.read(tmp_path / "two.mata")


def test_an_input_error_has_file_line_and_cause(tmp_path):
    path = tmp_path / "bad-\udcff.aut"
    path.write_bytes(gzip.compress(b'des (0,2,2)\n(0,"a",1)\n(0,"a",7)\n'))
    with pytest.raises(simrel.InputError) as caught:
        simrel.read(path)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.line) == (str(path), 3)
    assert "7" in error.cause
    assert str(error) == f"{path}:3: {error.cause}"
    with pytest.raises(simrel.InputError, match="No such file"):
        simrel.read(tmp_path / "absent.aut")
    with pytest.raises(simrel.LimitError):
        simrel.parse("des (0,0,1000000000)")


def test_a_loss_is_an_error_or_else_a_warning_at_the_callers_line(paper, tmp_path):
    with pytest.raises(simrel.OutputError, match="labels"):
        paper.write(tmp_path / "m.aut")
    assert not list(tmp_path.iterdir())
    with pytest.warns(simrel.SimrelWarning) as warnings:
        paper.write(tmp_path / "m.aut", lossy=True)
    assert "labels" in str(warnings[0].message)
    assert warnings[0].filename == __file__
    assert len(simrel.read(tmp_path / "m.aut").transitions) == 5


def test_the_internal_action_is_written_under_another_name(early, tmp_path):
    early.hide("coin").write(tmp_path / "m.aut", tau_as="i")
    assert sorted(simrel.read(tmp_path / "m.aut").actions) == ["coffee", "i", "tea"]


@pytest.mark.parametrize("model", models_of_every_kind())
def test_models_and_preorders_pickle_and_copy(model):
    order = simrel.preorder(model)
    for value in (model, order):
        for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
            assert pickle.loads(pickle.dumps(value, protocol)) == value
        assert {copy.deepcopy(value)} == {value}
    assert list(pickle.loads(pickle.dumps(order))) == list(order)


def test_results_pickle(early, late):
    for result in (simrel.compare(late, early), simrel.reduce(early), simrel.solve(early)):
        assert pickle.loads(pickle.dumps(result)) == result


def test_a_pickle_of_the_first_release_opens():
    """Never write the stored file anew: users have pickles like it."""
    stored = (EXAMPLES.parent / "python/tests/stored/preorder.pickle").read_bytes()
    assert b"simrel._" not in stored
    order = pickle.loads(stored)
    assert order.model.transitions == (((0, "x"), "a", "end"),)
    assert set(order) == {((0, "x"), (0, "x")), ("end", (0, "x")), ("end", "end")}


def test_what_hoa_declares_survives_pickling_and_reduction():
    game = simrel.parse("""HOA: v1 name: "x" Start: 0 AP: 2 "p" "q" Acceptance: 0 t
        controllable-AP: 1 spot-state-player: 0 1
        --BODY-- State: [0&!1] 0 1 State: [0&!1] 1 0 --END--""")
    for model in (pickle.loads(pickle.dumps(game)), simrel.reduce(game).model):
        assert model.state_propositions == ["p", "q"]
        assert model.players == {0: 0, 1: 1}
        assert model.controllable == ["q"]
        assert model.headers == ['name: "x"']


def test_a_kripke_structure_is_checked_against_a_property():
    light, often_go = (simrel.read(EXAMPLES / n) for n in ("traffic_light.json", "often_go.hoa"))
    word = simrel.compare(light, often_go, language=True).word
    assert [letter.valuation for letter in word.cycle] == [["stop"]]
    assert (
        str(simrel.compare(light, often_go, language=True, shared_atoms=True).word) == "cycle{!go}"
    )
