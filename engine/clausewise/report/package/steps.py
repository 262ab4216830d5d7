"""Sets out the steps: each value's candidates, and each check."""

from __future__ import annotations

from functools import partial

from clausewise.common.errors import Unreadable
from clausewise.evaluation.direction import Check, Element
from clausewise.evaluation.outcomes import Outcome
from clausewise.evaluation.steps.candidates import Excerpt, WorkedCandidate, worked_candidates, worked_elements
from clausewise.evaluation.steps.numbers import rounded
from clausewise.evaluation.steps.warnings import disagreeing
from clausewise.language.formula.masks import some
from clausewise.language.formula.tree import Compare, Name, Number
from clausewise.language.packs.model import Rule, Symbol, clause_label
from clausewise.report.package.formatter import Formatter, check_badge, check_key, sentence
from clausewise.report.render.document import Badge, Column, Line, Rich, Step, Styled, Table
from clausewise.report.render.notation import Notation

GOVERNS = Badge("GOVERNS", "accent")


def value_step(formatter: Formatter, name: str, at: Element | None = None) -> Step | None:
    """None for a plain input, which the package lists with the others. The rule that governs `at` is worked there."""
    case = formatter.case
    symbol, outcome, derived = case.rulebook.symbols[name], case.values[name], case.derived.get(name)
    given = some(outcome.given)
    elements = worked_elements(formatter.substituter, name) if outcome.candidates else []
    if at:
        governor = partial(formatter.substituter.governor, name)
        elements = [at if governor(element) == governor(at) else element for element in elements]
    if symbol.spec.input and not elements:
        return None
    lines = [line for element in elements for line in _worked(formatter, symbol, element)]
    if elements[1:]:
        idle = {line.label: line for line in lines if line.quiet}
        lines = [line for line in lines if not line.quiet or idle[line.label] is line]
    if derived and not elements:
        for element in worked_elements(formatter.substituter, name, derived)[:1]:
            lines += _worked(formatter, symbol, element, derived)
    if given and not symbol.spec.input:
        lines.append(_given(formatter, symbol))
    if outcome.solution:
        residual = float(abs(outcome.solution.residual).max())
        shown = Number(
            residual,
            rounded(residual / formatter.substituter.unit(symbol).factor, 1),
            formatter.substituter.unit(symbol),
        )
        body = (
            "Found by solving; the steps show the converged pass. Residual: ",
            formatter.math(shown) if residual > 1e-10 else "below 10⁻¹⁰",
            ".",
        )
        lines.append(Line("Solved", body, quiet=True))
    rules = [case.governs(name, element) for element in elements] or list(case.rulebook.rules_for[name].definitions[:1])
    title = (*formatter.title(symbol), *[Styled("  (nationally determined parameter)", "quiet")] * symbol.spec.national)
    return Step(name, title, formatter.citation(*filter(None, rules)), tuple(lines))


def _given(formatter: Formatter, symbol: Symbol) -> Line:
    case, name = formatter.case, symbol.name
    source = case.direction.given[name].source
    body = ("See the table below.",) if symbol.per else formatter.equals(name, formatter.substituter.value(name, {}))
    note = "Given by the engineer" + (f" ({source})" if source else "")
    if name in case.derived:
        note += (
            ", and used although the rules give another value"
            if some(disagreeing(formatter.substituter, name))
            else "; the rules agree"
        )
    return Line("Given", body, Badge("USED", "caution"), ((f"{note}.",),))


def _worked(formatter: Formatter, symbol: Symbol, element: Element, derived: Outcome | None = None) -> list[Line]:
    found = worked_candidates(formatter.substituter, symbol.name, element, derived)
    applied = [candidate for candidate in found if candidate.stages]
    where = (Styled(f"At {formatter.case.label(element)}:", "quiet"), "  ") if element else ()
    unelected = [c.rule for c in found if c.rule.spec.election not in ("", *formatter.case.direction.elect)]
    lines = []
    # These would only repeat what the reader sees: the form of an applied rule for other units or other elements.
    labels = {candidate.rule.label for candidate in applied}
    elsewhere = {
        candidate.rule
        for candidate in (derived or formatter.case.values[symbol.name]).candidates
        if some(candidate.applies)
    }
    for candidate in (candidate for candidate in found if candidate.rule not in unelected):
        rule = candidate.rule
        if not candidate.stages and (rule.role == "stops" or rule.label in labels or rule in elsewhere):
            continue
        if not (line := candidate.line):
            lines.append(
                Line(
                    rule.label,
                    (
                        f"Does not apply{f' at {formatter.case.label(element)}' if element else ''}: ",
                        *formatter.phrase(candidate.why),
                        ".",
                    ),
                    quiet=True,
                )
            )
            continue
        badge = GOVERNS if candidate.status == "governs" and len(applied) > 1 and not derived else None
        badge = Badge("DEFAULT", "caution") if symbol.spec.input and rule.assumes else badge
        notes, table = _notes(formatter, candidate), _excerpt(formatter, candidate.excerpt)
        body, pieces = (
            (*where, formatter.math(line)),
            formatter.pieces(symbol, candidate) if formatter.in_pieces else ((), (), ()),
        )
        lines.append(Line(rule.label, body, badge, notes, table, False, *pieces, formatter.citation(rule)))
    if unelected:
        offered = dict.fromkeys(rule.spec.election for rule in unelected)
        titles = "; ".join(
            f"{formatter.case.rulebook.elections[id].title.rstrip('.')} ({id})"
            for id in offered
            if id in formatter.case.rulebook.elections
        )
        lines += [Line("Not elected", formatter.prose(f"{titles}."), quiet=True)] * bool(titles)
    if len(applied) > 1 and not derived:
        lines.append(
            Line("Result", (*where, *formatter.equals(symbol.name, formatter.substituter.value(symbol.name, element))))
        )
    return list(dict.fromkeys(lines))


def is_finding(formatter: Formatter, name: str) -> bool:
    """A yes or no that one rule decides needs no step of its own."""
    symbol, outcome = formatter.case.rulebook.symbols[name], formatter.case.values[name]
    return symbol.type.kind == "truth" and not symbol.per and not some(outcome.given)


def findings_step(formatter: Formatter, names: list[str]) -> Step:
    lines, rules = [], []
    for name in names:
        symbol = formatter.case.rulebook.symbols[name]
        winner = next(
            found for found in worked_candidates(formatter.substituter, name, {}) if found.status == "governs"
        )
        short = (" (", formatter.notation.symbol(name), ")") if not formatter.notation.is_words(name) else ()
        answer = "yes" if formatter.case.values[name].value else "no"
        body = (*formatter.prose(sentence(symbol.title)), *short, ": ", Styled(answer, "strong"))
        badge = Badge("DEFAULT", "caution") if symbol.spec.input and winner.rule.assumes else None
        lines.append(Line(winner.rule.label, body, badge, _notes(formatter, winner)))
        rules.append(winner.rule)
    cited = formatter.citation(*rules)
    return Step(names[0], ("Findings" if names[1:] else "Finding",), cited, tuple(lines), tuple(names[1:]))


def _notes(formatter: Formatter, candidate: WorkedCandidate) -> tuple[Rich, ...]:
    notes = [formatter.phrase((*note, ".")) for note in candidate.notes]
    if candidate.why:
        notes.append(("Since ", *formatter.phrase(candidate.why), "."))
    if (excerpt := candidate.excerpt) and len(excerpt.rows) == len(excerpt.columns) == 1:
        row, (cell,) = excerpt.rows[0]
        notes.append(
            formatter.prose(
                f"Row {_heading(formatter, row)}, column {_heading(formatter, excerpt.columns[0])}: {cell}."
            )
        )
    summary = formatter.prose(candidate.rule.spec.summary)
    return (*notes, *([summary] if summary else []), *provenance(formatter, candidate.rule))


def provenance(formatter: Formatter, rule: Rule) -> list[Rich]:
    """What a reader must know before trusting the citation."""
    notes: list[Rich] = []
    if rule.origin.amends:
        replaced = f", in place of {rule.origin.replaced}" if rule.origin.replaced else ""
        notes.append((Styled("Amended: ", "strong"), f"{rule.origin.cite} {rule.clause_label}{replaced}."))
    if rule.origin.follows:
        notes.append((Styled("Amended: ", "strong"), f"it follows {rule.origin.follows}."))
    home = "the rule book" if formatter.notation.short else "the appendix"
    if rule.spec.departure:
        notes.append((Styled("Departs from the printed text: ", "strong"), f"{home} gives both forms and the reason."))
    elif rule.spec.reading:
        notes.append((f"This rests on a reading, which {home} gives.",))
    return notes


def printed_formula(notation: Notation, rule: Rule, text: str) -> Rich:
    from clausewise.language.formula.parser import parse_formula

    try:
        tree = parse_formula(text)
    except Unreadable:
        return notation.prose(text)
    sign = {"caps": "<=", "floors": ">="}.get(rule.role, "=")
    return (notation.math(Compare((sign,), (Name(rule.target), tree)) if rule.target else tree),)


def _heading(formatter: Formatter, text: str) -> str:
    text = text.replace(">=", "≥").replace("<=", "≤")
    return text.replace("_", " ") if formatter.notation.is_words(text) else text


def _excerpt(formatter: Formatter, excerpt: Excerpt | None) -> Table | None:
    """The cells between which a look-up fell. A single cell is named in the line's notes instead."""
    if not excerpt or len(excerpt.rows) == len(excerpt.columns) == 1:
        return None
    spec = formatter.case.rulebook.tables[excerpt.table].spec
    across = f"{spec.columns_by.name} = " if spec.columns_by.name else ""
    columns = [Column(formatter.prose(across + _heading(formatter, heading)), "center") for heading in excerpt.columns]
    rows = tuple(((_heading(formatter, heading),), *((cell,) for cell in cells)) for heading, cells in excerpt.rows)
    return Table((Column(formatter.prose(sentence(spec.rows_by.name))), *columns), rows)


def is_hidden(check: Check) -> bool:
    """An internal check prints only where it fails or was not made."""
    return bool(check.verdict and check.verdict.rule.spec.internal) and check.status in ("pass", "not-applicable")


def check_step(formatter: Formatter, check: Check) -> Step:
    rule = check.verdict.rule if check.verdict else None
    title = formatter.prose(sentence(check.title).rstrip("."))
    badge, detail = check_badge(check), formatter.detail(check)
    if not rule or not rule.formula:
        line = Line(clause_label(check.clause), detail, badge)
        return Step(check_key(check), title, f"{formatter.case.rulebook.cite} {line.label}", (line,))
    notes: list[Rich] = [] if check.status == "not-checked" else [(*capitalised(detail), ".")]
    if rule.spec.summary and rule.spec.title and check.kind == "check":
        notes.append(formatter.prose(rule.spec.summary))
    notes += [(Styled("Caution: ", "strong"), *formatter.prose(caveat)) for caveat in check.caveats]
    tree = rule.formula.tree
    if check.status == "not-checked":
        body = detail
    elif check.kind == "declaration":
        body = formatter.prose(
            rule.spec.summary or formatter.case.rulebook.symbols[tree.name if isinstance(tree, Name) else ""].title
        )
    elif isinstance(tree, Compare) and all(
        not isinstance(side, Name) or not formatter.notation.is_words(side.name) for side in tree.operands
    ):
        body = ("Requires ", formatter.math(tree))
    else:
        body = notes.pop(0)
    line = Line(rule.label, body, badge, (*notes, *provenance(formatter, rule)))
    return Step(check_key(check), title, formatter.citation(rule), (line,))


def capitalised(text: Rich) -> Rich:
    return (sentence(text[0]), *text[1:]) if text and isinstance(text[0], str) else text


def inapplicable(formatter: Formatter, checks: list[Check]) -> Step:
    lines = [
        Line(
            clause_label(check.clause),
            (*formatter.prose(sentence(check.title).rstrip(".")), ": ", *formatter.detail(check), "."),
            quiet=True,
        )
        for check in checks
    ]
    return Step("", ("Checks that do not apply",), "", tuple(lines))
