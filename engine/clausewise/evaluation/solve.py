"""Finds the lowest value in a range that a loop of rules gives back, for every element and row at once."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from clausewise.evaluation.outcomes import Outcome, Solution
from clausewise.language.formula.masks import NAN, NO, Array, every, missing_mask, select, some

_STEPS = 24
_LONGEST = 0.7  # of the trial value
_SHORTEST = 0.03  # of the longest step
_PASSES = 80
AIM = 1e-13
_ACCEPTED = 1e-9  # a bracket that closes on a jump leaves more than this
_LADDER = (1 + _LONGEST) ** np.arange(_STEPS)
_SURVEY = 1.05 ** np.arange(42)
_PAST = 12  # points of a survey that span a longest step
_ROUGH = 1e-4  # a fifth difference, over the first
_INTERPOLATIONS = 3

Residual = Callable[[Array], tuple[Outcome, Array]]


def solve(
    one_pass: Callable[[Array], Outcome],
    low: Array,
    high: Array,
    active: Array,
    has_room: Callable[[], bool],
    earlier: Solution | None = None,
) -> tuple[Outcome, Solution]:
    """Steps up from `low` to the first change of sign, then closes in by the Anderson-Björck method.

    A plain repetition of the loop is never used: it can stand still, or creep, far from any answer.
    `has_room` says that nothing else uses the axis of rows, and that no pass so far has had to solve another loop.
    One building can then try many values in a single pass. `earlier` is its answer in the last pass of an outer loop.
    """
    passes = 0

    def residual(trial: Array) -> tuple[Outcome, Array]:
        nonlocal passes
        passes += 1
        outcome = one_pass(trial[()])
        return outcome, np.where(missing_mask(outcome.missing), NAN, outcome.value - trial)

    def within(error: Array, trial: Array, tolerance: float) -> Array:
        return abs(error) <= tolerance * np.maximum(abs(trial), 1e-6 * abs(high - low))

    def shortcut(rungs: int) -> tuple[Outcome, Solution] | None:
        root = _surveyed(residual, low * _LADDER[:rungs], high)
        return root and (root[0], Solution(root[1], passes, NO, rungs))

    alone = np.ndim(low) == np.ndim(high) == 0 and has_room() and active and low > 0
    if alone and earlier and earlier.rungs and (answer := shortcut(earlier.rungs)):
        return answer
    outcome, fa = residual(low)
    if every(missing_mask(gap for gap in outcome.missing if gap.fault.kind == "missing")):
        return outcome, Solution(fa, passes, ~active)
    # Elements that another rule defines keep the value that it gives.
    a = b = select(active, low, outcome.value)
    fb, found = fa, ~active | within(fa, a, AIM)
    taken = 0
    if alone and has_room() and np.ndim(fa) == 0 and a * _LONGEST <= abs(fa):
        ladder = np.minimum(a * _LADDER, high)
        along = np.broadcast_to(residual(ladder)[1], ladder.shape)
        longest_step = (along * np.sign(fa) >= ladder * _LONGEST) & (ladder < high)
        taken = max(int(np.cumprod(longest_step).sum()) - 1, 0)
        if answer := shortcut(taken + 1):
            return answer
        a, fa = b, fb = ladder[taken], along[taken]
    for step in range(taken, 4 * _STEPS):
        if every(found | (b >= high)):
            break
        # A loop that rises with its input has no root within one residual ahead, so a step that long misses none.
        longest = np.maximum(abs(b) * _LONGEST, (high - low) * np.where(low > 0, 0, 1 / _STEPS))
        shortest = (
            longest * _SHORTEST
            if step < _STEPS
            else np.maximum(longest / 2, (high - b) / (4 * _STEPS - step) * (step > 3 * _STEPS))
        )
        ahead = np.minimum(b + np.maximum(np.fmin(abs(fb), longest), shortest), high)
        a, fa, b = select(found, a, b), select(found, fa, fb), select(found, b, ahead)
        outcome, f = residual(b)
        fb = select(found, fb, f)
        found = found | (fa * fb <= 0) | within(fb, b, AIM)
    for closing in range(_PASSES):
        open_ = active & found & ~within(fb, b, AIM) & ~within(b - a, b, 1e-15) & np.isfinite(fb)
        open_ = open_ & ~(within(b - a, b, 1e-8) & ~within(fb, b, 1e-4))  # it has closed on a jump
        if not some(open_):
            break
        c = np.where(open_, (a + b) / 2 if closing > 12 and closing % 2 else b - fb * (b - a) / (fb - fa), b)
        outcome, fc = residual(c)
        crossed, shrink = fc * fb < 0, 1 - fc / fb
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa * np.where(shrink > 0, shrink, 0.5))
        b, fb = c, fc
    return outcome, Solution(fb[()], passes, (active & ~within(fb, b, _ACCEPTED))[()])


def _surveyed(residual: Residual, rungs: Array, high: Array) -> tuple[Outcome, Array] | None:
    """The root that stepping would reach, by interpolation, where one pass shows that there is no other to reach.

    That is so if every rung calls for a longest step, and from the last one on the loop's gain falls steadily, to more
    than a longest step past the root. It must be smooth near the root, where a small jump would make a second one.
    """
    fine = rungs[-1] * _SURVEY
    if fine[-1] > high:
        return None
    trials = np.concatenate((rungs[:-1], fine))
    gains = residual(trials)[1] / trials
    climb, gains = gains[: len(rungs) - 1], gains[len(rungs) - 1 :]
    past = int(np.count_nonzero(gains > 0))
    if not (every(climb >= _LONGEST) and every(gains[1:] < gains[:-1]) and 3 <= past <= len(fine) - _PAST):
        return None
    near = slice(past - 3, past + 3)
    if abs(np.diff(gains[near], 5)[0]) > _ROUGH * (gains[past - 1] - gains[past]):
        return None
    known = dict(zip(gains[near].tolist(), fine[near].tolist(), strict=True))
    for _ in range(_INTERPOLATIONS):
        trial = sum(
            x * math.prod(other / (other - gain) for other in known if other != gain) for gain, x in known.items()
        )
        if not fine[past - 1] <= trial <= fine[past]:
            return None
        outcome, error = residual(np.float64(trial))
        if abs(error) <= AIM * trial:
            return outcome, error[()]
        known[float(error / trial)] = trial
    return None
