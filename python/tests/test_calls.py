"""Preorders, reductions, comparisons and certificates."""

import json
import shutil
import typing

import pytest
from conftest import EXAMPLES, by_definition, command, random_model

import simrel
from simrel import Model

RELATIONS = typing.get_args(simrel.Relation)


def test_the_type_hints_list_the_relations_and_the_formats_that_there_are(paper):
    for hint, call in (
        (simrel.Relation, lambda: simrel.preorder(paper, relation="?")),
        (simrel.Format, lambda: simrel.parse("", "?")),
    ):
        with pytest.raises(simrel.UsageError, match="there are ") as refusal:
            call()
        listed = str(refusal.value).partition("there are ")[2].split(", ")
        assert sorted(listed) == sorted(typing.get_args(hint))


def test_the_papers_example(paper):
    order = simrel.preorder(paper)
    assert list(order) == [(0, 0), (1, 0), (1, 1), (2, 2), (3, 3)]
    assert (1, 0) in order and (0, 1) not in order
    assert (order.classes, order.order) == ([[0], [1], [2], [3]], [(1, 0)])
    assert (len(order), order.class_pairs, order.above(1), order.class_of(2)) == (5, 5, [0, 1], 2)
    assert simrel.solve(paper).initial_blocks == 2
    with pytest.raises(simrel.UsageError, match="'1' is not among the states"):
        assert ("1", "0") in order


def test_the_preorder_is_that_of_the_definition():
    for seed in range(50):
        model = random_model(seed)
        assert set(simrel.preorder(model)) == by_definition(model)


def test_the_type_of_relations_lists_those_of_the_library(paper):
    with pytest.raises(simrel.UsageError) as caught:
        simrel.preorder(paper, "wek")
    assert str(caught.value) == f"there is no relation 'wek'; there are {', '.join(RELATIONS)}"


@pytest.mark.parametrize("relation", RELATIONS)
def test_each_relation_gives_what_the_command_gives(relation, tmp_path):
    buchi = {"accepting": [1, 4], "acceptance": "buchi"} if relation in ("delayed", "fair") else {}
    for seed in range(5):
        model = random_model(seed, "aii", **buchi)
        model.write(tmp_path / "m.json")
        options = tmp_path / "m.json", "--relation", relation, "--tau", "i", "-o", "-"
        theirs = json.loads(command("preorder", *options).stdout)
        order = simrel.preorder(model, relation=relation, tau=["i"])
        assert theirs == {"classes": order.classes, "order": [list(pair) for pair in order.order]}
        if relation != "fair":
            ours = simrel.reduce(model, relation, tau="i").model
            assert ours.to_text() == command("reduce", *options).stdout


def test_a_name_that_hides_nothing_gets_a_warning(early):
    with pytest.warns(simrel.SimrelWarning, match="'cion'"):
        simrel.preorder(early, "weak", tau=["coin", "cion"])


def test_a_preorder_stays_inside_the_initial_one(paper, early, tmp_path):
    start = simrel.Preorder(paper, [(0, 1), (1, 2)])
    assert (0, 2) in start
    assert len(simrel.preorder(paper, initial=start)) == 4
    for name in ("start.json", "start.pairs"):
        start.write(tmp_path / name)
        assert simrel.read_preorder(tmp_path / name, paper) == start
    with pytest.raises(simrel.UsageError, match="not on the states"):
        simrel.preorder(Model(states=list("abcd")), initial=start)


def test_the_strong_problem_has_the_relation_as_its_preorder():
    model = random_model(3, ["a", "tau"])
    derived, initial = simrel.strong_problem(model, "weak")
    assert simrel.preorder(derived, initial=initial) == simrel.preorder(model, "weak")
    assert simrel.preorder(model, "weak") != simrel.preorder(model)


def test_a_reduction_maps_each_state_to_what_is_left_of_it():
    top, twin, low, end = ((name,) for name in ("top", "twin", "low", "end"))
    moves = [(0, "a", top), (0, "a", twin), (0, "a", low), (top, "b", end), (twin, "b", end)]
    model = Model(moves, initial=[0], labels={end: "done"})
    reduction = simrel.reduce(model)
    assert reduction.model.transitions == ((0, "a", top), (top, "b", end))
    assert reduction.image == {0: 0, top: top, twin: top, low: None, end: end}
    assert simrel.reduce(model, quotient=True).image[low] == low


def test_keeping_only_the_language_allows_fewer_states(early):
    small = simrel.reduce(early, language=True, lookahead=4).model
    assert len(small.states) == 2 < len(simrel.reduce(early).model.states)
    assert simrel.compare(small, early, language=True, equivalence=True)
    ends = Model([(0, "a", 1)], initial=[0], accepting=[1], acceptance="buchi")
    assert not simrel.reduce(ends, language=True).model.transitions
    assert simrel.reduce(ends, language=True, finite=True).model.transitions == ((0, "a", 1),)


def test_a_no_comes_with_the_formula_of_the_command(early, late, tmp_path):
    result = simrel.compare(late, early)
    files = EXAMPLES / "lets_you_choose.aut", EXAMPLES / "chooses_for_you.aut"
    theirs = json.loads(command("compare", *files, "--json", "--mcf", tmp_path / "f.mcf").stdout)
    assert not result and result.holds is False
    assert (result.not_simulated, result.state) == ("first", 0)
    assert str(result.formula) == theirs["formula"] and theirs["formula"] in repr(result)
    assert result.formula.to_mcf() == (tmp_path / "f.mcf").read_text()
    assert simrel.compare(late, early, formula=False).formula is None


def test_equivalence_says_which_side_is_not_simulated(early, late):
    assert simrel.compare(early, late)
    result = simrel.compare(early, late, equivalence=True)
    assert (result.not_simulated, result.first, result.second) == ("second", early, late)
    assert "of the second model" in result.reason


def test_a_yes_comes_with_a_witness_if_asked(early, late):
    assert simrel.compare(early, late).witness is None
    assert simrel.compare(early, late, witness=True).witness == [(0, 0), (1, 1), (2, 1)]
    loop = Model([("x", "a", "x")], initial=["x"])
    both = simrel.compare(loop, Model([(0, "a", 0)], initial=[0]), equivalence=True, witness=True)
    assert (both.witness, both.converse_witness) == ([("x", 0)], [(0, "x")])


def test_explain_compares_two_states(paper):
    assert simrel.explain(paper, 1, 0)
    result = simrel.explain(paper, 1, 0, equivalence=True)
    assert (result.holds, result.not_simulated, result.state) == (False, "second", 0)
    with pytest.raises(simrel.OutputError):
        result.formula.to_mcf()


def test_shared_atoms_leaves_out_the_others():
    rich, plain = (Model([(0, 0)], initial=[0], labels=[atoms]) for atoms in (["p", "x"], ["p"]))
    assert not simrel.compare(rich, plain)
    assert simrel.compare(rich, plain, shared_atoms=True, equivalence=True)


def test_a_language_that_is_not_included_comes_with_a_word(early, late):
    assert simrel.compare(late, early, language=True)
    tea = Model([(0, "coin", 1), (1, "tea", 0)], initial=[0])
    result = simrel.compare(tea, late, language=True, equivalence=True)
    assert (result.holds, result.not_simulated, str(result.word)) == (
        False,
        "second",
        "coin coffee",
    )
    assert [letter.action for letter in result.word.prefix] == ["coin", "coffee"]

    buchi = {"initial": [0], "accepting": [1], "acceptance": "buchi"}
    forever, once = Model([(0, "a", 1), (1, "b", 1)], **buchi), Model([(0, "c", 1)], **buchi)
    assert {x.action for x in simrel.compare(forever, once, language=True).word.cycle} == {"b"}
    assert simrel.compare(once, forever, language=True)
    assert not simrel.compare(once, forever, language=True, finite=True)


@pytest.mark.parametrize("relation", ["strong", "ready", "backward", "weak", "branching"])
def test_the_checker_verifies_a_certificate(relation):
    model = random_model(1, "abi", accepting=[2])
    certificate = simrel.certify(model, relation, tau="i")
    assert certificate.preorder == simrel.preorder(model, relation, tau="i")
    verdict = certificate.check()
    assert verdict.verified is True and verdict.state_pairs == len(certificate.preorder)


needs_proved_checker = pytest.mark.skipif(
    shutil.which("simrel-check-proved") is None, reason="simrel-check-proved is not on the PATH"
)


@needs_proved_checker
@pytest.mark.parametrize("relation", [each for each in RELATIONS if each not in ("delayed", "fair")])
def test_the_proved_checker_verifies_each_kind_of_answer(relation, tmp_path):
    proof = tmp_path / "proof.json"
    model, other = random_model(1, "abi"), random_model(2, "abi")
    order = simrel.preorder(model, relation, tau="i", certificate=proof)
    assert order == simrel.preorder(model, relation, tau="i")
    assert simrel.check(model, proof, relation, tau="i", proved=True).state_pairs == len(order)
    assert simrel.certify(model, relation, tau="i").check().state_pairs == len(order)

    for pair in (model, other), (other, model), (model, model):
        answer = simrel.compare(*pair, relation, tau="i", certificate=proof)
        assert answer == simrel.compare(*pair, relation, tau="i")
        assert simrel.check(pair, proof, relation, tau="i").holds is answer.holds

    small = simrel.reduce(model, relation, tau="i", certificate=proof).model
    assert simrel.check((model, small), proof, relation, tau="i", equivalence=True).holds


@needs_proved_checker
def test_a_no_is_verified_too_and_a_proof_for_other_models_is_not(early, late, tmp_path):
    proof = tmp_path / "proof.json"
    assert not simrel.compare(early, late, equivalence=True, certificate=proof)
    files = EXAMPLES / "chooses_for_you.aut", EXAMPLES / "lets_you_choose.aut"
    assert simrel.check(files, proof) == simrel.Check(True, relation="strong", holds=True)
    verdict = simrel.check(files, proof, equivalence=True)
    assert verdict.verified and verdict.holds is False
    assert not simrel.check((late, early), proof)


@needs_proved_checker
def test_two_models_with_guards_are_checked_in_their_common_letters(tmp_path):
    proof = tmp_path / "proof.json"
    narrow = Model([(0, "p", 0)], propositions=["p"], initial=[0])
    wide = Model([(0, "p | q", 0)], propositions=["q", "p"], initial=[0])
    assert simrel.compare(narrow, wide, certificate=proof)
    assert simrel.check((narrow, wide), proof).holds


def test_what_has_no_certificate_is_refused(early, tmp_path):
    proof = tmp_path / "proof.json"
    for arguments in {"language": True}, {"relation": "fair"}:
        with pytest.raises(simrel.LimitError, match="no certificate"):
            simrel.compare(early, early, certificate=proof, **arguments)
        with pytest.raises(simrel.LimitError, match="no certificate"):
            simrel.reduce(early, certificate=proof, **arguments)
    assert not proof.exists()


def test_without_the_proved_checker_the_answer_is_unknown(early, tmp_path, monkeypatch):
    simrel.compare(early, early, certificate=tmp_path / "proof.json")
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(simrel.LimitError, match="simrel-check-proved"):
        simrel.check((early, early), tmp_path / "proof.json")


def test_the_checker_rejects_a_certificate_of_something_else(early, late, tmp_path):
    proof = tmp_path / "proof.json"
    simrel.certify(early).write(proof)
    assert simrel.check(EXAMPLES / "chooses_for_you.aut", proof)
    verdict = simrel.check(late, proof)
    assert not verdict and verdict.reason
    hidden = simrel.certify(early, "weak", tau="coin")
    assert simrel.check(early, hidden, "weak", tau="coin")
    assert not simrel.check(early, hidden, "weak")
    assert not simrel.check(early, hidden, "strong", tau="coin")

    (tmp_path / "bad.aut").write_text("des (0,1,1)\nnonsense\n")
    with pytest.raises(simrel.InputError) as caught:
        simrel.check(tmp_path / "bad.aut", proof)
    assert (caught.value.file, caught.value.line) == (str(tmp_path / "bad.aut"), 2)
