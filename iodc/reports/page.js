"use strict";
// Text from files enters the page only through `append` and attributes, never as markup.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const summaries = new Map(data.summaries);
const VERDICTS = new Map([
  ["error", "with errors"],
  ["warning", "with warnings at worst"],
  ["note", "with notes only"],
  ["clean", "with no findings"],
]);
const RANK = [...VERDICTS.keys(), "unchecked"];
const SHORTFALLS = new Map([["(no IOD)", "checked without an IOD"], ["(not checked)", "not checked"]]);
const FILTERS = ["severity", "rule", "iod", "maker"];
const PAGE = 100;
let shown = PAGE;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

const number = (n) => n.toLocaleString("en");
const counted = (n, noun) => `${number(n)} ${noun}${n === 1 ? "" : "s"}`;
const total = (rows) => rows.reduce((sum, row) => sum + row.files, 0);

function matching(rows, keys) {
  const chosen = keys.map((key) => [key, byId(key).value]).filter(([, value]) => value);
  return rows.filter((row) => chosen.every(([key, value]) => row[key] === value));
}

function grouped(rows, key) {
  const groups = new Map();
  for (const row of rows) {
    if (!groups.has(row[key])) groups.set(row[key], []);
    groups.get(row[key]).push(row);
  }
  return groups;
}

function tile(className, words, rows = []) {
  const files = total(rows);
  const noun = files === 1 ? "file" : "files";
  return element("div", className, element("b", "", number(files)), `${noun} ${words}`);
}

function drawVerdicts() {
  const rows = matching(data.verdicts, ["iod", "maker"]);
  const [bySeverity, byIod] = [grouped(rows, "severity"), grouped(rows, "iod")];
  const shortfalls = [...SHORTFALLS].filter(([iod]) => byIod.has(iod));
  byId("verdicts").replaceChildren(
    ...[...VERDICTS].map(([severity, words]) => tile(severity, words, bySeverity.get(severity))),
    ...shortfalls.map(([iod, words]) => tile("unchecked", words, byIod.get(iod))));
}

function bar(key, name, rows, longest) {
  const parts = grouped(rows, "severity");
  const present = RANK.filter((severity) => parts.has(severity));
  const segments = present.map((severity) => {
    const segment = element("span", severity);
    segment.style.width = `${(100 * total(parts.get(severity))) / longest}%`;
    return segment;
  });
  const button = element("button", "", element("span", "name", name),
    element("span", "number", number(total(rows))), element("span", "bar", ...segments));
  const about = key === "rule" && summaries.has(name) ? summaries.get(name) : name;
  button.title = [about, ...present.map((s) => `${s}: ${number(total(parts.get(s)))}`)].join("\n");
  button.setAttribute("aria-pressed", byId(key).value === name);
  button.onclick = () => {
    byId(key).value = byId(key).value === name ? "" : name;
    draw();
    byId(`by-${key}`).querySelector("[aria-pressed=true], button")?.focus();
  };
  return button;
}

function drawChart(key, rows) {
  const groups = [...grouped(matching(rows, FILTERS), key)];
  groups.sort((a, b) => total(b[1]) - total(a[1]));
  const longest = groups.length ? total(groups[0][1]) : 0;
  const bars = groups.map(([name, members]) => bar(key, name, members, longest));
  byId(`by-${key}`).replaceChildren(...(bars.length ? bars : [element("p", "quiet", "None.")]));
}

function examplesOf(cells) {
  return cells.flatMap((cell) => cell.examples).map(([file, path, count, message]) => (
    { file: data.texts[file], path: data.texts[path], count, message: data.texts[message] }));
}

function fileList(examples, files) {
  const list = element("ul", "");
  for (const { file, path, count, message } of examples) {
    const remarks = [path, count > 1 && counted(count, "place"),
      message !== examples[0].message && message].filter(Boolean);
    list.append(element("li", "", file, " ", element("span", "quiet", remarks.join(", "))));
  }
  const rest = files - examples.length;
  if (rest) list.append(element("li", "quiet", `and ${number(rest)} more; CSV lists every file`));
  return list;
}

function causeRow({ cause, examples, files }) {
  const details = element("details", "", element("summary", "", examples[0].message));
  details.addEventListener("toggle", () => details.append(fileList(examples, files)), { once: true });
  const source = element(cause.link ? "a" : "span", "", cause.table);
  if (cause.link) Object.assign(source, { href: cause.link, target: "_blank", rel: "noopener" });
  const rule = element("td", cause.severity, element("b", "", cause.severity), cause.rule);
  rule.title = summaries.get(cause.rule) ?? "";
  const within = element("div", "quiet", cause.within && `in ${cause.within}`);
  return element("tr", "", rule, element("td", "", cause.attribute, within),
    element("td", "", details), element("td", "", source), element("td", "number", number(files)));
}

function drawCauses() {
  const wanted = byId("search").value.trim().toLowerCase();
  const has = (...texts) => texts.some((text) => text.toLowerCase().includes(wanted));
  const rows = matching(data.causes, ["severity", "rule"])
    .map((cause) => {
      const cells = matching(cause.cells, ["iod", "maker"]);
      const all = examplesOf(cells);
      const whole = has(cause.rule, cause.attribute, cause.within, cause.table);
      const examples = whole ? all : all.filter((e) => has(e.file, e.message));
      return { cause, examples, files: total(cells) };
    })
    .filter((row) => row.examples.length);
  const rank = (row) => RANK.indexOf(row.cause.severity);
  rows.sort((a, b) => rank(a) - rank(b) || b.files - a.files);
  byId("cause-count").textContent = counted(rows.length, "cause");
  byId("causes").replaceChildren(...rows.slice(0, shown).map(causeRow));
  byId("more").hidden = rows.length <= shown;
}

function draw() {
  shown = PAGE;
  drawVerdicts();
  drawChart("rule", data.rules);
  // A file may break many rules, so the rules' counts add up to files only within one rule.
  const files = byId("rule").value ? data.rules : data.verdicts;
  drawChart("iod", files);
  drawChart("maker", files);
  drawCauses();
}

for (const key of FILTERS) {
  const rows = key === "rule" ? data.rules : data.verdicts;
  const values = key === "severity" ? RANK.slice(0, -2) : [...grouped(rows, key).keys()].sort();
  byId(key).append(new Option("All", ""), ...values.map((value) => new Option(value, value)));
  byId(key).onchange = draw;
}
byId("search").oninput = draw;
byId("clear").onclick = () => {
  for (const key of [...FILTERS, "search"]) byId(key).value = "";
  draw();
};
byId("more").onclick = () => {
  shown += PAGE;
  drawCauses();
};
byId("made").textContent = data.made;
draw();
