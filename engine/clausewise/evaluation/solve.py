"""Finds the lowest value in a range that a loop of rules gives back, for every element and row at once."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from clausewise.evaluation.outcomes import Outcome, Solution
from clausewise.language.formula.masks import NAN, Array, every, missing_mask, select, some

_STEPS = 24
_LONGEST = 0.7  # of the trial value
_SHORTEST = 0.03  # of the longest step
_PASSES = 80
AIM = 1e-13
_ACCEPTED = 1e-9  # a bracket that closes on a jump leaves more than this


def solve(
    one_pass: Callable[[Array], Outcome], low: Array, high: Array, active: Array, has_room: Callable[[], bool]
) -> tuple[Outcome, Solution]:
    """Steps up from `low` to the first change of sign, then closes in by the Anderson-Björck method.

    A plain repetition of the loop is never used: it can stand still, or creep, far from any answer.
    `has_room` says that nothing else uses the axis of rows, and that no pass so far has had to solve another loop.
    """
    passes = 0

    def residual(trial: Array) -> tuple[Outcome, Array]:
        nonlocal passes
        passes += 1
        outcome = one_pass(trial[()])
        return outcome, np.where(missing_mask(outcome.missing), NAN, outcome.value - trial)

    def within(error: Array, trial: Array, tolerance: float) -> Array:
        return abs(error) <= tolerance * np.maximum(abs(trial), 1e-6 * abs(high - low))

    outcome, fa = residual(low)
    if every(missing_mask(gap for gap in outcome.missing if gap.fault.kind == "missing")):
        return outcome, Solution(fa, passes, ~active)
    # Elements that another rule defines keep the value that it gives.
    a = b = select(active, low, outcome.value)
    fb, found = fa, ~active | within(fa, a, AIM)
    taken = 0
    if has_room() and np.ndim(fa) == np.ndim(high) == 0 and active and 0 < a * _LONGEST <= abs(fa):
        # One building has the axis of rows to spare, so its run of longest steps is tried in a single pass.
        ladder = np.minimum(a * (1 + _LONGEST) ** np.arange(_STEPS), high)
        along = np.broadcast_to(residual(ladder)[1], ladder.shape)
        longest_step = (along * np.sign(fa) >= ladder * _LONGEST) & (ladder < high)
        taken = max(int(np.cumprod(longest_step).sum()) - 1, 0)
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
