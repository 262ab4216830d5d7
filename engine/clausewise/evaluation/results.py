"""A project's finished results. Documents and tools read these, and nothing here evaluates a rule."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Final

import numpy as np

from clausewise.common.errors import ProjectError, listed, quoted
from clausewise.evaluation.direction import DirectionResult
from clausewise.evaluation.steps.serialize import case_data
from clausewise.evaluation.steps.substitution import Substituter
from clausewise.evaluation.steps.warnings import Override, ResultWarning, overrides, remarks
from clausewise.language.packs.model import Rule, Rulebook
from clausewise.project.model import Project
from clausewise.version import __version__

if TYPE_CHECKING:
    from clausewise.evaluation.json_format import ResultsData

FORMAT: Final = 1


@dataclass(frozen=True, repr=False)
class Results:
    """Every value of a project with the rules behind it."""

    project: Project
    want: tuple[str, ...]
    cases: Mapping[str, DirectionResult]

    @property
    def rulebook(self) -> Rulebook:
        return self.project.rulebook

    @property
    def off(self) -> frozenset[str]:
        """The sections that the project does not switch on, which are the same in every direction."""
        return next(iter(self.cases.values())).off

    @property
    def failed(self) -> bool:
        """Whether any check failed."""
        return any(check.status == "fail" for case in self.cases.values() for check in case.checks)

    @cached_property
    def substituters(self) -> Mapping[str, Substituter]:
        digits = int(self.project.report.digits)
        return {name: Substituter(case, digits) for name, case in self.cases.items()}

    @cached_property
    def warnings(self) -> tuple[ResultWarning, ...]:
        with np.errstate(all="ignore"):
            return tuple(remarks(self.project, self.substituters, self.want))

    @cached_property
    def overrides(self) -> tuple[Override, ...]:
        with np.errstate(all="ignore"):
            return tuple(one for lines in self.substituters.values() for one in overrides(lines))

    @property
    def complete(self) -> bool:
        """Whether every check was made."""
        cases = self.cases.values()
        return not any(case.not_run or any(c.status == "not-checked" for c in case.checks) for case in cases)

    @cached_property
    def rules_used(self) -> list[Rule]:
        """Every rule that was weighed for a printed value or check, in the pack's order. One that was found not to
        apply is among them, since its condition decided that; one that waits on an election that was not made is not.
        """
        ids = set()
        for case in self.cases.values():
            outcomes = [*case.values.values(), *case.derived.values()]
            rules = [candidate.rule for outcome in outcomes for candidate in outcome.candidates]
            rules += [check.verdict.rule for check in case.checks if check.verdict and check.status != "not-checked"]
            ids |= {rule.id for rule in rules if not rule.spec.election or rule.spec.election in case.direction.elect}
        return [rule for id, rule in self.rulebook.rules.items() if id in ids]

    def case(self, direction: str | None = None) -> DirectionResult:
        """One direction. It need not be named if there is only one."""
        if direction is None and len(self.cases) == 1:
            return next(iter(self.cases.values()))
        if direction is None or direction not in self.cases:
            wrong = "Name a direction" if direction is None else f"There is no direction {quoted(direction)}"
            raise ProjectError(f"{wrong}: the project has {listed(self.cases)}.")
        return self.cases[direction]

    def to_dict(self) -> dict[str, Any]:
        """What `clausewise calc --json` prints. docs/api.md describes its keys."""
        project, rulebook = self.project, self.rulebook
        with np.errstate(all="ignore"):
            cases = {name: case_data(each) for name, each in self.substituters.items()}
        data: ResultsData = {
            "format": FORMAT,
            "code": rulebook.id,
            "procedure": rulebook.procedure_id,
            "units": project.units,
            "project": dict(project.info),
            "want": list(self.want),
            "cases": cases,
            "warnings": [warning_text(remark) for remark in self.warnings],
            "notices": list(rulebook.manifest.notices),
            "files": [{"name": file.name, "sha256": file.sha256, "notes": list(file.notes)} for file in project.files],
            "pack": {"title": rulebook.manifest.title, "sha256": rulebook.digest},
            "program": {"name": "clausewise", "version": __version__},
        }
        if project.review:
            data["review"] = project.review.to_dict(rulebook, self.rules_used)
        return dict(data)


def warning_text(remark: ResultWarning) -> str:
    return f"In {listed(remark.directions)}: {remark.message}" if remark.directions else remark.message
