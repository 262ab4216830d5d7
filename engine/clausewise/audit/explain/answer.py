"""Answers a question about a calculation, as data and as text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from clausewise.audit.explain.clauses import exclusions_of, explain_rule, rules_of
from clausewise.audit.explain.question import Question
from clausewise.audit.explain.symbols import Data, explain_value, pick_elements
from clausewise.common.errors import ProjectError, listed
from clausewise.evaluation.results import Results
from clausewise.language.packs.model import clause_label
from clausewise.report.render.document import Tone

FORMAT = 1
_MOST_INPUTS = 4
_LONGEST_FORM = 240  # in letters; the JSON has any that is longer
_STATUSES = {"not-applicable": "does not apply", "not-needed": "was not needed", "not-checked": "NOT CHECKED"}
_STATUSES |= {"governs": "GOVERNS", "fail": "FAILS", "pass": "passes"}
_TONES: dict[str, Tone] = {"governs": "good", "fail": "bad", "not-checked": "caution"}


def explain(calculation: Results, question: Question, at: Sequence[str] = (), depth: int = 0) -> Data:
    rulebook, (typed, name, direction) = calculation.rulebook, question
    each = (
        [calculation.substituters[calculation.case(direction).name]]
        if direction
        else list(calculation.substituters.values())
    )
    data: Data = {"format": FORMAT, "code": rulebook.id}
    with np.errstate(all="ignore"):
        if name is None:
            rules = [explain_rule(substituter, rule) for substituter in each for rule in rules_of(rulebook, typed)]
            return data | {"clause": typed, "rules": rules, "not_covered": exclusions_of(rulebook, typed)}
        each = [substituter for substituter in each if name in substituter.case.values]
        if not each:
            raise ProjectError(f"{name} was not worked out in this project.")
        found, refusals = [], []
        for substituter in each:  # an element may belong to one direction only
            try:
                elements = pick_elements(substituter, name, list(at))
            except ProjectError as refusal:
                refusals.append(refusal)
            else:
                found += [explain_value(substituter, name, element, depth) for element in elements]
        if not found:
            raise refusals[0]
    return data | {"symbol": name, "values": found}


def as_text(answer: Data) -> Iterator[tuple[str, Tone]]:
    items = answer.get("values") or answer["rules"]
    directions = {item["direction"] for item in items}
    # What is the same in several directions is said once.
    alike: dict[str, list[Data]] = {}
    for item in items:
        said = [item.get("rule"), item.get("at"), *(_value if "values" in answer else _rule)(item, "")]
        alike.setdefault(repr(said), []).append(item)
    for place, group in enumerate(alike.values()):
        item, own = group[0], dict.fromkeys(each["direction"] for each in group)
        where = [f"{index.replace('_', ' ')} {name}" for index, name in item.get("at", {}).items()]
        if len(own) < len(directions):
            where.insert(0, f"direction {listed(own)}")
        if place and "values" in answer:
            yield "", "plain"
        yield from (_value if "values" in answer else _rule)(item, f" ({', '.join(where)})" if where else "")
    for entry in answer.get("not_covered", ()):
        yield f"Not covered by this pack: {clause_label(entry['clause'])}. {entry['text']}", "caution"


def _value(item: Data, where: str) -> Iterator[tuple[str, Tone]]:
    yield f"{item['symbol']} = {item['printed']}{where}: {item['name']}", "accent"
    if governs := item["governs"]:
        replaced = governs.get("replaces")
        instead = f", in place of {replaced['cite']} {clause_label(replaced['clause'])}" if replaced else ""
        if follows := governs.get("follows"):
            instead += f", following {follows['cite']} {clause_label(follows['clause'])}"
        yield f"Governed by {governs['cite']} {governs['reference']}{instead}.", "plain"
    else:
        source = f" ({item['source']})" if item["source"] else ""
        computed = f" The rules give {item['computed']}:" if "computed" in item else ""
        yield f"{'An input' if item['origin'] == 'input' else 'Given by the engineer'}{source}.{computed}", "plain"
    unelected: dict[str, list[str]] = {}
    wide = max((len(candidate["label"]) for candidate in item["candidates"]), default=0)
    worked = {candidate["label"] for candidate in item["candidates"] if candidate["status"] != "not-applicable"}
    idle: set[tuple[str, str]] = set()  # one clause may have several rules that fail for one reason
    for candidate in item["candidates"]:
        if candidate["unelected"]:
            unelected.setdefault(candidate["reason"], []).append(candidate["label"])
            continue
        start = f"  {candidate['label']:<{wide}}  "
        if candidate["status"] == "not-applicable":
            if (start, candidate["reason"]) not in idle and candidate["label"] not in worked:
                yield f"{start}does not apply: {candidate['reason']}", "plain"
            idle.add((start, candidate["reason"]))
            continue
        margin = candidate["margin"]
        verdict = "GOVERNS" if candidate["status"] == "governs" else "does not govern"
        verdict += (
            ""
            if margin is None
            else ", equal"
            if abs(margin) < 1e-9
            else f", {abs(margin) * 100:.3g}% {'higher' if margin > 0 else 'lower'}"
        )
        yield f"{start}{candidate['working']}", _TONES.get(candidate["status"], "plain")
        yield f"{' ' * len(start)}{verdict}" + (f"; {candidate['reason']}" if candidate["reason"] else ""), "plain"
    for reason, labels in unelected.items():
        yield f"  {reason}, so its own rules do not apply ({listed(dict.fromkeys(labels))})", "plain"
    if (closed := item.get("closed_form")) and len(closed) <= _LONGEST_FORM:
        yield f"Along the governing clauses: {item['symbol']} = {closed.replace('**', '^')}", "plain"
    if item.get("drivers"):
        powers = (
            f"{d['symbol']} {d['power']:+.3g}" + ("" if d["from"] == "input" else f" ({d['from']})")
            for d in item["drivers"]
        )
        yield f"Driven by (percent for each percent): {', '.join(powers)}", "plain"
    if flips := flip_sentences(item["flips"]):
        held = f", with the solved {listed(item['held'])} held" if item["held"] else ""
        yield f"Where the answer flips, one value at a time{held}:", "plain"
        yield from ((f"  {sentence}", "plain") for sentence in flips)
    if inputs := item["sensitivity"][:_MOST_INPUTS]:
        effects = (f"{s['symbol']} {s['up']:+.2%} / {s['down']:+.2%}" for s in inputs)
        yield f"Most sensitive to (1% more / 1% less): {', '.join(effects)}", "plain"
    if item.get("chain"):
        yield "Worked from:", "plain"
        yield from ((line, "plain") for line in _chain(item["chain"], "  "))


def flip_sentences(flips: Sequence[Data]) -> list[str]:
    """One to a rule."""
    points: dict[str, list[str]] = {}
    for flip in flips:
        rule, _, point = flip["text"].rpartition(" takes over ")
        points.setdefault(rule, []).append(point)
    return [f"{rule} takes over {listed(found, 'or')}" for rule, found in points.items()]


def _chain(links: list[Data], indent: str) -> Iterator[str]:
    for link in links:
        yield f"{indent}{link['symbol']} = {link['printed']}  [{'as above' if link['repeated'] else link['from']}]"
        yield from _chain(link["chain"], indent + "  ")


def _rule(item: Data, where: str) -> Iterator[tuple[str, Tone]]:
    what = f"{item['role']} {item['symbol']}" if item["symbol"] else item["title"].rstrip(".")
    status = (
        f"does not govern; {item['lost_to']} does"
        if "lost_to" in item
        else _STATUSES.get(item["status"], item["status"])
    )
    yield f"{item['reference']}, {what}{where}: {status}", _TONES.get(item["status"], "plain")
    yield from ((f"  {text}", "plain") for text in (item["working"], item["reason"]) if text)
