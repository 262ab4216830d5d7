"""Measures Clausewise beside its peers, and prints the tables of docs/speed.md: `python run.py benchmark`."""

import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path
from statistics import median

import chains
import efficalc_office
import latency
import numpy as np
import projects
from efficalc.calculation_runner import CalculationRunner
from efficalc.report_builder import ReportBuilder
from measure import paired, peak_megabytes, run, seconds

import clausewise
from clausewise.report.package.output import package_bytes

HERE = Path(__file__).resolve().parent
OFFICE = HERE.parent / "examples" / "office.yaml"
CLAUSEWISE = (sys.executable, "-m", "clausewise")
BROWSER = shutil.which("chromium") or shutil.which("chrome")
WANT = ["V", "F"]


def duration(time):
    return f"{time:.2f} s" if time >= 1 else f"{time * 1000:.3g} ms"


def compare(work, peer, target, pair):
    verdict = "" if target is None else f"{target:g}×, {'met' if pair.ratio <= target else '**missed**'}"
    spread = f"{pair.quartiles[0]:.2f} to {pair.quartiles[1]:.2f}"
    cells = (work, peer, duration(pair.ours), duration(pair.theirs), f"{pair.ratio:.2f}× ({spread})", verdict)
    print(f"| {' | '.join(cells)} |", flush=True)


def agree(ours, theirs, tolerance=1e-9):
    np.testing.assert_allclose(ours, theirs, rtol=tolerance, err_msg="The two sides disagree, so they were not timed")


def peer_forces():
    return [item.result() for item in CalculationRunner(efficalc_office.office).calculate_results()]


def forces(calculation):
    values = next(iter(calculation.to_dict()["cases"].values()))["values"]
    return [values["V"]["value"], *values["F"]["value"]]


def whole_processes(scratch):
    agree(forces(clausewise.calculate(OFFICE)), peer_forces())

    def ours(suffix):
        return lambda: run(*CLAUSEWISE, "calc", OFFICE, "-o", scratch / f"ours{suffix}")

    def theirs():
        run(sys.executable, HERE / "efficalc_office.py", scratch / "peer.html")

    compare("Whole process: the office to HTML", "efficalc to HTML", 2.5, paired(ours(".html"), theirs, 31))
    compare("The same, to PDF", "efficalc to HTML", 3.5, paired(ours(".pdf"), theirs, 31))
    npm = shutil.which("npm")
    if not BROWSER or not npm:
        print("| The same, to PDF | efficalc and Chromium | not measured: needs chromium and npm | | | |")
        return
    subprocess.run([npm, "install", "--silent", "--prefix", scratch, "mathjax@3.2.2"], check=True)
    flags = ["--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking", "--disable-sync"]
    flags += ["--disable-component-update", "--virtual-time-budget=10000", f"--user-data-dir={scratch / 'profile'}"]
    flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)

    def printed():
        theirs()
        html = (scratch / "peer.html").read_text(encoding="utf-8")
        html = re.sub(r'src="https://[^"]*mathjax[^"]*"', 'src="node_modules/mathjax/es5/tex-mml-chtml.js"', html)
        (scratch / "local.html").write_text(html, encoding="utf-8")
        run(BROWSER, *flags, f"--print-to-pdf={scratch / 'peer.pdf'}", (scratch / "local.html").as_uri())

    printed()
    import pypdf

    if "\\frac" in pypdf.PdfReader(scratch / "peer.pdf").pages[-1].extract_text():
        raise SystemExit("MathJax did not typeset the peer's page, so it was not timed")
    compare("The same, to PDF", "efficalc, printed by Chromium", 1, paired(ours(".pdf"), printed, 7))


def in_process():
    project, fixed = projects.office(), projects.office()

    def ours():
        """Each call has a new S_1, so that no number can be remembered from the last."""
        calculation = clausewise.calculate(project, WANT)
        project["inputs"]["S_1"] = round(project["inputs"]["S_1"] + 1e-5, 5)
        return calculation

    def report():
        return ReportBuilder(efficalc_office.office).get_html_as_str()

    agree(forces(ours()), peer_forces())
    compare("In process: V and F with their trace", "efficalc, values only", 3, paired(ours, peer_forces, 31, 40))
    compare(
        "The same, with the trace worded as JSON",
        "efficalc, values only",
        None,
        paired(lambda: ours().to_dict(), peer_forces, 15, 10),
    )
    for work, target, calculate in (
        ("The same, with its HTML package", None, ours),
        ("The same, repeating one project as the peer does", 0.25, lambda: clausewise.calculate(fixed, WANT)),
    ):
        pair = paired(lambda calculate=calculate: package_bytes(calculate(), [".html"]), report, 61)
        compare(work, "efficalc with its report", target, pair)


def sweeps():
    random, rows = np.random.default_rng(0), 1_000_000
    arrays = random.uniform(0.1, 2.5, rows), random.uniform(0.03, 1.0, rows), random.uniform(15, 300, rows)
    project, fisca = projects.office(), chains.openfisca()

    def ours():
        return clausewise.sweep(project, {"S_S": arrays[0], "S_1": arrays[1], "h_n": (arrays[2], "ft")}, ["V"])["V"]

    agree(ours(), chains.in_numpy(*arrays))
    agree(ours(), fisca(*arrays), 1e-5)  # OpenFisca holds 32-bit floats
    compare("`sweep` of V, a million buildings", "plain NumPy", 1.2, paired(ours, lambda: chains.in_numpy(*arrays), 15))
    compare("The same", "OpenFisca", 1, paired(ours, lambda: fisca(*arrays), 15))


def alone(scratch):
    def line(work, *command, caches=(None,) * 3):
        if not caches[0]:
            run(*command, statuses=(0, 1))
        time = median(seconds(lambda cache=cache: run(*command, cache=cache, statuses=(0, 1))) for cache in caches)
        print(
            f"| {work} | {duration(time)} | {'' if caches[0] else f'{peak_megabytes(*command):.0f} MB'} |", flush=True
        )

    def package(name, project, suffix):
        return *CLAUSEWISE, "calc", projects.saved(project, scratch / f"{name}.yaml"), "-o", scratch / f"out{suffix}"

    office = (*CLAUSEWISE, "calc", OFFICE, "-o", scratch / "out.pdf")
    print("\n| Whole process | Time | Peak memory |\n|---|---|---|")
    line("The office to PDF, cold cache", *office, caches=[scratch / f"cold-{i}" for i in range(3)])
    line("The office to PDF", *office)
    line("60 damped levels with all 60 modes, to PDF", *package("damped", projects.damped(60), ".pdf"))
    for suffix in (".html", ".pdf"):
        for levels in (20, 200, 2000):
            line(f"{levels:,} levels, to {suffix[1:].upper()}", *package("tall", projects.tall(levels), suffix))
    for count in (20, 200):
        line(
            f"{count} each of lines, components and weights, to PDF",
            *package("lists", projects.with_lists(count), ".pdf"),
        )
    for count in (500, 5000):
        command = package("chain", projects.chain_of_rules(scratch / f"rules-{count}", count), ".html")
        line(
            f"{count:,} rules, to HTML, cold cache", *command, caches=[scratch / f"cold-{count}-{i}" for i in range(3)]
        )
        line(f"{count:,} rules, to HTML", *command)
    base = projects.saved(projects.office(), scratch / "base.yaml")
    for steps in (100, 1000):
        ranges = ("--vary", f"S_1=0.1:0.7:{steps}", "--vary", "h_n=20:150:1000 ft", "--want", "V")
        line(
            f"A sweep of {steps * 1000:,} rows with every check, to CSV",
            *CLAUSEWISE,
            "sweep",
            base,
            *ranges,
            "-o",
            scratch / "out.csv",
        )


def main(parts):
    peers = ", ".join(f"{name} {version(name)}" for name in ("efficalc", "openfisca-core", "numpy", "typst"))
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, {peers}\n")
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder)
        os.environ["CLAUSEWISE_CACHE"] = str(scratch / "cache")
        print("| Work | Beside | Ours | Theirs | Ratio (quartiles) | Target |\n|---|---|---|---|---|---|")
        jobs = {"processes": lambda: whole_processes(scratch), "library": in_process, "sweeps": sweeps}
        jobs |= {"growth": lambda: alone(scratch), "workbench": lambda: latency.workbench(BROWSER)}
        for name, job in jobs.items():
            if not parts or name in parts:
                job()


if __name__ == "__main__":
    main(sys.argv[1:])
