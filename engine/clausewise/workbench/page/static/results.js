// Keeps the results in step with the form. Whatever answers an earlier edit is marked as out of date, or dropped.

import { call } from "./api.js";
import { $, draw, h, jump, patch, reveal } from "./dom.js";
import { controlOf } from "./form.js";
import { titleOf } from "./grid.js";
import { directions, get, put, redraw, state, sweepingly } from "./state.js";

const PAUSE = 200; // ms before old results fade, and before an open explanation is asked for again
const STATUS = { stale: "Updating…", current: "Up to date", blocked: "No results" };

let view = "calculation";
let anchor = ""; // of the part of the package that is shown
let running = false;
let answered = -1; // the edition that state.answer is for
let shown = ""; // the view and calculation on the page
let timer, fading;
let trail = []; // the questions asked in the panel, the latest last
let opener;
const scrolled = {};

const isCurrent = () => answered === state.edition;

function mark(standing) {
  $("output").dataset.state = standing;
  // A timer fades the old results. A delayed transition would have the browser paint them afresh at every edit.
  if (standing === "stale") fading ??= setTimeout(() => $("output").classList.add("waiting"), PAUSE);
  else (clearTimeout(fading), (fading = undefined), $("output").classList.remove("waiting"));
  $("status").textContent = STATUS[standing];
  $("view").setAttribute("aria-busy", standing === "stale");
  $("view").inert = $("headline").inert = $("why-body").inert = standing === "blocked";
  for (const button of document.querySelectorAll("[data-download]:not([data-download=yaml])")) button.disabled = standing === "blocked";
}

/** A run that stops early knows less than the last one did, and the form should not change for a slip of the finger. */
function steadied(before, now, problems) {
  if (!before || problems.every((problem) => problem.missing)) return { ...before, ...now };
  const missing = now.required.filter((name) => problems.some((problem) => problem.missing && problem.subject === name));
  return { ...before, required: [...new Set([...before.required, ...missing])] };
}

/** All that the form takes from an answer. Most edits change none of it. */
const formShows = () => JSON.stringify([state.needs, state.expanded, state.answer.problems, state.answer.files, !state.answer.token, !state.answer.needs]);

/** One request at a time: edits made meanwhile are sent together when it is answered. */
export async function recalculate() {
  mark($("output").dataset.state === "blocked" ? "blocked" : "stale");
  for (const id of ["headline", "why-body"]) $(id).classList.add("stale");
  clearTimeout(timer);
  if (running) return;
  running = true;
  const { edition } = state;
  const open = { name: view, anchor };
  const answer = await call("calculate", { document: state.project.document, form: state.form?.id ?? "", ...open })
    .catch((error) => ({ problems: [{ message: error.message }] }));
  running = false;
  if (edition !== state.edition) return recalculate();
  answered = edition;
  const before = formShows();
  if (answer.form) state.needs = {};
  state.form = answer.form ?? state.form;
  const merged = Object.entries(answer.needs ?? {}).map(([name, needs]) => [name, steadied(get([name], state.needs), needs, answer.problems)]);
  if (answer.needs) Object.assign(state, { needs: Object.fromEntries(merged), expanded: answer.expanded ?? null });
  state.answer = answer;
  fill(open.name === view && open.anchor === anchor && answer.html && answer);
  if (answer.form || formShows() !== before) redraw();
  drawProblems();
  if (!answer.token) return mark("blocked");
  setContent($("headline"), { html: answer.headline });
  $("headline").classList.remove("stale");
  timer = setTimeout(explain, PAUSE);
}

export function clearResults() {
  Object.assign(state, { form: null, needs: {}, expanded: null, answer: { problems: [] } });
  for (const kept of [state.pinned, state.flipped, state.carried]) kept.clear();
  shown = anchor = "";
  for (const id of ["headline", "view"]) $(id).replaceChildren();
  closeWhy();
  drawProblems();
}

async function current(action, message) {
  const { token } = state.answer;
  const answer = await call(action, { ...message, token }).catch((error) => ({ error }));
  if (!isCurrent() || token !== state.answer.token) return null;
  if (answer.error?.status !== 410) return answer;
  state.edition += 1;
  recalculate();
  return null;
}

function setContent(element, { html, error }) {
  if (error) element.replaceChildren(Object.assign(document.createElement("p"), { className: "caution", textContent: error.message }));
  else patch(element, html);
}

/** `ready` is the open view, where it came with the results. */
async function fill(ready) {
  const [wanted, part, key] = [view, anchor, `${view} ${anchor} ${state.answer.token}`];
  if (!isCurrent() || !state.answer.token) return;
  if (shown !== key) {
    mark("stale");
    const answer = ready || await current("view", { name: wanted, anchor });
    if (!answer || wanted !== view || part !== anchor) return;
    if (shown) scrolled[shown.split(" ")[0]] = $("view").scrollTop;
    setContent($("view"), answer);
    if (!shown.startsWith(view)) $("view").scrollTop = shown ? (scrolled[view] ?? 0) : 0;
    shown = key;
  }
  mark("current");
}

export function showView(name) {
  view = name;
  for (const tab of document.querySelectorAll("[role=tab]")) {
    tab.setAttribute("aria-selected", tab.dataset.view === name);
    tab.tabIndex = tab.dataset.view === name ? 0 : -1;
  }
  $("view").setAttribute("aria-labelledby", `tab-${name}`);
  fill();
}

function drawProblems() {
  const { problems } = state.answer;
  const item = (problem) => {
    const { path, missing, subject } = problem;
    const symbol = missing && state.form?.symbols.find(({ name }) => name === subject);
    const list = missing && state.form?.lists.find(({ key }) => key === subject);
    const text = list ? titleOf(list) : symbol ? `${symbol.title}${problem.where}` : problem.message;
    const why = (list || symbol) && problem.why;
    const stray = path?.length > 0 && get(path) !== undefined && !["code", "format"].includes(path[0]) && /not a (key|symbol|column)|does not take/.test(text);
    const remove = () => sweepingly(`Removed ${path.at(-1)}.`, () => put(path, undefined));
    return h("li", null, controlOf(problem) ? h("button", { class: "link", onclick: () => reveal(controlOf(problem)) }, text) : text,
      why && h("small", null, ` ${why}`), stray && h("button", { class: "chip", onclick: remove }, "Remove it"));
  };
  const group = (title, found, name) => found.length > 0 && h("section", { class: name }, h("h2", null, title), h("ul", null, found.map(item)));
  draw($("problems"),
    group("To correct", problems.filter((problem) => !problem.missing), "wrong"),
    group("Still needed", problems.filter((problem) => problem.missing), "missing"),
    problems.length > 0 && shown && h("p", { class: "hint" }, "The faded results below are out of date."));
}

async function explain(focus = false) {
  const question = trail.at(-1);
  if (!question || !isCurrent() || !state.answer.token) return;
  const answer = await current(question.action, question);
  if (!answer || question !== trail.at(-1)) return;
  setContent($("why-body"), answer);
  $("why-body").classList.remove("stale");
  $("why-back").hidden = trail.length < 2;
  $("why").hidden = false;
  if (focus) ($("why").focus(), ($("why-body").scrollTop = 0));
}

function closeWhy() {
  const inside = $("why").contains(document.activeElement);
  trail = [];
  $("why").hidden = true;
  if (inside) (opener?.isConnected ? opener : $("view")).focus({ preventScroll: true });
}

async function turnToPart(wanted) {
  anchor = wanted;
  await fill();
  jump($("view"), wanted);
  if ($("view").querySelector(".part > :first-child")?.id === wanted) $("view").scrollTop = 0;
}

/** Where directions stand side by side, the one whose heading is over a cell. */
function columnDirection(target) {
  const cell = target.closest(".lines td");
  const over = cell && [...cell.closest("table").querySelectorAll("th")].find((heading) => heading.offsetLeft === cell.offsetLeft);
  return directions().find((name) => over?.textContent.trim().endsWith(` ${name}`));
}

function clicked(event) {
  const { target } = event;
  const tab = target.closest("[data-view]");
  if (tab) return showView(tab.dataset.view);
  const link = view === "calculation" && target.closest("#view a[href^='#']:not([data-symbol])");
  if (link) return (event.preventDefault(), turnToPart(link.getAttribute("href").slice(1)));
  const asked = target.closest("[data-symbol], [data-rule]") ?? (target.closest(".math, h4") && target.closest("[data-step]")) ??
    (target.closest(".math, strong") && target.closest(".lines tr")?.querySelector("[data-symbol]"));
  if (!asked) return;
  event.preventDefault();
  const { symbol, rule, step } = asked.dataset;
  const question = {
    action: rule ? "rule" : "why", name: rule ?? symbol ?? step,
    direction: asked.dataset.direction ?? columnDirection(target) ?? asked.closest("[data-direction]")?.dataset.direction ?? "",
    at: JSON.parse(asked.closest("[data-at]")?.dataset.at ?? "{}"),
  };
  if ($("why").contains(asked)) trail.push(question);
  else [trail, opener] = [[question], asked];
  explain(true);
}

export function startResults() {
  $("output").addEventListener("click", clicked);
  $("why-close").onclick = closeWhy;
  $("why-back").onclick = () => (trail.pop(), explain(true));
  $("skip").onclick = () => $(`tab-${view}`).focus();
  addEventListener("keydown", (event) => event.key === "Escape" && !$("dialog").open && closeWhy());
  const tabs = [...document.querySelectorAll("[role=tab]")];
  tabs.forEach((tab, at) => tab.addEventListener("keydown", ({ key }) => {
    const next = tabs.at((at + ({ ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0)) % tabs.length);
    if (next !== tab) (next.focus(), showView(next.dataset.view));
  }));
  showView(view);
}
