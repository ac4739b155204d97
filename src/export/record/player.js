"use strict";
const byId = (id) => document.getElementById(id);
const frames = JSON.parse(byId("frames").textContent);
// Each frame lists only the rows that changed.
frames.forEach((frame, k) => { frame.rows = { ...(k ? frames[k - 1].rows : {}), ...frame.rows }; });
const starts = frames.map((_, k) => k).filter((k) => !k || frames[k].part !== frames[k - 1].part);
const slider = byId("slider");
let at = 0, timer = null, speed = 1, drawn = {};

function drawRow(runs) {
  const row = document.createElement("div");
  for (let k = 0; k < runs.length; k += 2) {
    const style = runs[k], span = row.appendChild(document.createElement("span"));
    const ink = `var(--ink${style & 7})`;
    span.style.color = style & 32 ? "var(--paper)" : ink;
    if (style & 32) span.style.background = ink;
    if (style & 8) span.style.fontWeight = "bold";
    if (style & 16) span.style.textDecoration = "underline";
    for (const piece of runs[k + 1].match(/[ -~]+|./gu) || []) {
      if (piece.charCodeAt(0) < 128) span.append(piece);
      else span.appendChild(document.createElement("i")).textContent = piece;
    }
  }
  return row;
}

function show(index, keepAddress) {
  at = Math.max(0, Math.min(frames.length - 1, index));
  const frame = frames[at], screen = byId("screen");
  for (const [y, runs] of Object.entries(frame.rows)) {
    if (drawn[y] === runs) continue;
    if (screen.children[y]) screen.children[y].replaceWith(drawRow(runs));
    else screen.append(drawRow(runs));
  }
  drawn = frame.rows;
  slider.value = at + 1;
  slider.setAttribute("aria-valuetext", `step ${frame.step}, ${frame.part}`);
  byId("narration").textContent = `Step ${frame.step}. ${frame.text}`;
  const current = starts.findLastIndex((start) => start <= at);
  [...byId("parts").children].forEach((link, k) => { link.ariaCurrent = k === current ? "step" : null; });
  // Browsers limit how often the address may change; the step itself must not fail with it.
  try { if (!keepAddress) history.replaceState(null, "", `#${frame.step}`); } catch { /* kept as it was */ }
}

function pause() {
  clearTimeout(timer);
  timer = null;
  byId("play").textContent = "Play";
}

function play() {
  pause();
  if (at === frames.length - 1) return;
  byId("play").textContent = "Pause";
  timer = setTimeout(() => { show(at + 1); play(); }, frames[at].ms / speed);
}

function toggle() {
  if (timer) return pause();
  if (at === frames.length - 1) show(0);
  play();
}

function go(index) { pause(); show(index); }

// The frame of a step, searching from a frame on; the nearest end if it was not recorded.
function find(step, from = 0) {
  const exact = frames.findIndex((frame, k) => k >= from && frame.step === step);
  const later = frames.findIndex((frame, k) => k >= from && frame.step > step);
  return [exact, later, frames.length - 1].find((k) => k >= 0);
}

function follow() {
  const step = Number.parseInt(location.hash.slice(1), 10);
  pause();
  show(Number.isNaN(step) ? 0 : find(step), true);
}

function pace(factor) {
  speed = Math.max(0.25, Math.min(64, speed * factor));
  if (timer) play();
}

const next = () => go(at + 1), back = () => go(at - 1), first = () => go(0), last = () => go(Infinity);
const keys = {
  ArrowRight: next, " ": next, PageDown: next, l: next,
  ArrowLeft: back, PageUp: back, h: back,
  Home: first, End: last, p: toggle,
  o: () => go(find(frames[at].over, at + 1)),
  u: () => go(find(frames[at].out, at + 1)),
  "]": () => go(starts.find((start) => start > at) ?? Infinity),
  "[": () => go(starts.findLast((start) => start < at) ?? 0),
  "+": () => pace(2), "=": () => pace(2), "-": () => pace(0.5),
  g: () => { const step = Number.parseInt(prompt("Go to step"), 10); if (step) go(find(step)); },
};

document.addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target.tagName === "BUTTON";
  // AltGr arrives as Ctrl+Alt.
  if (!Object.hasOwn(keys, event.key) || pressesButton || event.metaKey || event.ctrlKey !== event.altKey) return;
  event.preventDefault();
  keys[event.key]();
});
for (const [id, action] of Object.entries({ first, back, play: toggle, next, last })) byId(id).onclick = action;
for (const start of starts) {
  const link = byId("parts").appendChild(document.createElement("a"));
  link.textContent = frames[start].part;
  link.href = `#${frames[start].step}`;
  link.onclick = (event) => { event.preventDefault(); go(start); };
}
slider.max = frames.length;
slider.oninput = () => go(slider.value - 1);
addEventListener("hashchange", follow);
follow();
