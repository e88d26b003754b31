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
const TITLES = new Map(data.titles);
const FILTERS = ["category", "severity", "rule", "iod", "maker"];
const PAGE = 100;
const OVERVIEW_ROWS = 5;
const unfolded = new Set();
let shown = PAGE;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

const number = (n) => n.toLocaleString("en");
const plural = (noun) => ({ series: "series", study: "studies" })[noun] ?? `${noun}s`;
const counted = (n, noun) => `${number(n)} ${n === 1 ? noun : plural(noun)}`;
const text = (position) => data.texts[position];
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

function action(words, onclick) {
  return Object.assign(element("button", "link", words), { type: "button", onclick });
}

function showOnly(chosen) {
  for (const key of [...FILTERS, "search"]) byId(key).value = chosen[key] ?? "";
  unfolded.clear();
  draw();
}

function leadTo(words, chosen) {
  return action(words, () => {
    showOnly(chosen);
    byId("list").scrollIntoView();
  });
}

const some = (names, hasMore) => element("div", "quiet", names.join(", ") + (hasMore ? ",\u00a0…" : ""));

function card(className, title, ...parts) {
  return element("section", className, element("h3", "", title), ...parts);
}

function categoryCard({ category, title, extent, advice, rows }) {
  const items = rows.slice(0, OVERVIEW_ROWS).map((row) => {
    const names = row.examples.slice(0, category === "unreadable" ? 1 : 3);
    const rule = leadTo(row.title, { category, rule: row.rule });
    rule.title = summaries.get(row.rule) ?? "";
    return element("li", row.severity, element("span", "number", counted(row.files, "file")),
      element("b", "", row.severity), " ", rule,
      some(names, row.has_more || names.length < row.examples.length));
  });
  const made = card(rows.length ? category : "clean", title,
    element("p", "", element("b", "", `${extent}. `), advice), element("ul", "", ...items));
  if (category === "unreadable" && data.overview.hidden) made.append(element("p", "", data.overview.hidden));
  if (rows.length > OVERVIEW_ROWS) made.append(leadTo(`All ${rows.length} rules`, { category }));
  return made;
}

function drawOverview() {
  const { headline, sections, mending, command, unreached, unchecked } = data.overview;
  const remarks = unchecked.map((each) => (
    element("li", "", each.text, some(each.examples.slice(0, 2), each.has_more || each.examples.length > 2))));
  byId("headline").textContent = headline;
  byId("overview").replaceChildren(...sections.map(categoryCard),
    card("clean", "Fixable", element("p", "", `${mending}.`), element("code", "", command),
      ...(unreached ? [element("p", "", unreached)] : [])),
    card("unchecked", TITLES.get("unchecked"), element("ul", "", ...remarks)));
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
  // A cell lists its different series first, so the cells take turns.
  const turns = cells.flatMap((cell) => cell.examples.map((example, turn) => [turn, example]));
  return turns.sort((a, b) => a[0] - b[0]).map(([, [file, path, count, message]]) => (
    { file: text(file), path: text(path), count, message: text(message) }));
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

function ruleCell(cause, fixable) {
  const cell = element("td", cause.severity, element("b", "", cause.severity), cause.rule);
  cell.title = summaries.get(cause.rule) ?? "";
  if (fixable) cell.append(element("div", "", element("span", "badge", fixable)));
  return cell;
}

function fixability(rows) {
  const cells = rows.flatMap((row) => row.cells);
  if (cells.every((cell) => cell.fixable === cell.files)) return "fixable";
  return cells.some((cell) => cell.fixable) ? "partly fixable" : "";
}

function causeRow(row) {
  const { cause, examples, files } = row;
  const details = element("details", "", element("summary", "", examples[0].message));
  details.addEventListener("toggle", () => details.append(fileList(examples, files)), { once: true });
  const source = element(cause.link ? "a" : "span", "", cause.table);
  if (cause.link) Object.assign(source, { href: cause.link, target: "_blank", rel: "noopener" });
  const within = element("div", "quiet", cause.within && "in ",
    ...cause.within.split(/(?=\.)/).filter(Boolean).flatMap((step) => [step, element("wbr")]));
  return element("tr", "", ruleCell(cause, fixability([row])), element("td", "", cause.attribute, within),
    element("td", "", details), element("td", "", source), element("td", "number", number(files)));
}

function familyRow({ cause, members, files }) {
  const names = [...new Set(members.map((row) => row.cause.attribute.split(" ")[0]))].filter(Boolean);
  const unfold = action(`Show each of the ${number(members.length)} causes`, () => {
    unfolded.add(cause.family);
    drawList();
  });
  return element("tr", "", ruleCell(cause, fixability(members)),
    element("td", "", counted(names.length, "attribute"), some(names.slice(0, 4), names.length > 4)),
    element("td", "", element("div", "", `Such as: ${members[0].examples[0].message}`), unfold),
    element("td", ""), element("td", "number", number(files)));
}

function titleRow(category) {
  const title = Object.assign(element("th", "", TITLES.get(category)), { colSpan: 5 });
  return element("tr", `title ${category}`, title);
}

function folded(rows) {
  const families = grouped(rows.map((row) => ({ ...row, family: row.cause.family })), "family");
  const counts = grouped(matching(data.families, ["iod", "maker"]), "family");
  return [...families].flatMap(([family, members]) => {
    if (family === null || members.length <= data.mostUnfolded) return members;
    const whole = { cause: members[0].cause, members, files: total(counts.get(family)) };
    // They open in the family's place, and not each where its own count would put it.
    return unfolded.has(family) ? members.map((row) => ({ ...row, weight: whole.files })) : [whole];
  });
}

function byGravity(a, b) {
  return a.cause.gravity - b.cause.gravity || (b.weight ?? b.files) - (a.weight ?? a.files);
}

function drawCauses(has, isSearched) {
  const causes = matching(data.causes, ["category", "severity", "rule"])
    .map((cause) => {
      const cells = matching(cause.cells, ["iod", "maker"]);
      const all = examplesOf(cells);
      const whole = has(cause.rule, cause.attribute, cause.within, cause.table);
      const examples = whole ? all : all.filter((e) => has(e.file, e.message));
      return { cause, cells, examples, files: total(cells) };
    })
    .filter((row) => row.examples.length)
    .sort(byGravity);
  const folds = data.mostUnfolded && !isSearched && !byId("rule").value;
  const rows = folds ? folded(causes).sort(byGravity) : causes;
  byId("cause-count").textContent = counted(causes.length, "cause");
  byId("causes").replaceChildren(...rows.slice(0, shown).flatMap((row, position) => [
    ...(row.cause.category === rows[position - 1]?.cause.category ? [] : [titleRow(row.cause.category)]),
    row.members ? familyRow(row) : causeRow(row)]));
  return rows.length;
}

function entryOf([category, severity, rule, message, example, files, causes]) {
  return { category: text(category), severity: text(severity), rule: text(rule),
    message: text(message), example: text(example), files, causes };
}

function entryList(group, entries) {
  const where = ({ example, files }) => {
    if (files > 1) return `${counted(files, "file")}, such as ${example}`;
    return group.files === 1 && example === text(group.place) ? "" : example;
  };
  const items = entries.map((entry) => element("li", entry.severity, element("b", "", entry.severity),
    ` ${entry.rule}: ${entry.message}`, element("div", "quiet", where(entry))));
  if (group.more) {
    items.push(element("li", "quiet", `and ${counted(group.more, "more cause")}; CSV lists every finding`));
  }
  return element("ul", "", ...items);
}

function groupRow({ group, entries }) {
  const badges = [...grouped(entries, "category")].map(([category, its]) => {
    const causes = its.reduce((sum, entry) => sum + entry.causes, 0);
    return element("span", `badge ${category}`, `${TITLES.get(category)}: ${counted(causes, "cause")}`);
  });
  if (group.more) badges.push(element("span", "badge unchecked", `and ${number(group.more)} more`));
  const iods = [...new Set(group.origins.map(([iod]) => text(iod)))];
  const details = element("details", "", element("summary", "", element("b", "", group.name), " ",
    `findings in ${number(group.withFindings)} of ${counted(group.files, "file")} `, ...badges,
    some([text(group.place), ...iods.slice(0, 3)].filter(Boolean), iods.length > 3)));
  details.addEventListener("toggle", () => details.append(entryList(group, entries)), { once: true });
  return details;
}

function drawGroups(kind, has) {
  const { groups, withFindings, total: all } = data.groupings[kind];
  const rows = groups
    .filter((group) => matching(group.origins.map(([iod, maker]) => (
      { iod: text(iod), maker: text(maker) })), ["iod", "maker"]).length)
    .map((group) => {
      const entries = matching(group.entries.map(entryOf), ["category", "severity", "rule"]);
      const whole = has(group.name, text(group.place));
      return { group, entries: entries.filter((e) => whole || has(e.rule, e.message, e.example)) };
    })
    .filter((row) => row.entries.length);
  const keyed = rows.filter((row) => row.group.hasKey).length;
  const others = keyed < rows.length ? `, and files in no ${kind}` : "";
  byId("cause-count").textContent = `${number(keyed)} of ${counted(all, kind)}${others}`;
  byId("groups").replaceChildren(...rows.slice(0, shown).map(groupRow));
  if (groups.length < withFindings) {
    byId("groups").prepend(element("p", "quiet", `The page holds the gravest ${number(groups.length)} `
      + `of ${counted(withFindings, "group")} with findings; CSV lists every one.`));
  }
  return rows.length;
}

function drawList() {
  const wanted = byId("search").value.trim().toLowerCase();
  const has = (...texts) => texts.some((each) => each.toLowerCase().includes(wanted));
  const kind = byId("group-by").value;
  byId("by-cause").hidden = kind !== "cause";
  byId("groups").hidden = kind === "cause";
  byId("more").hidden = (kind === "cause" ? drawCauses(has, wanted) : drawGroups(kind, has)) <= shown;
}

function draw() {
  shown = PAGE;
  drawVerdicts();
  drawChart("rule", data.rules);
  // A file may break many rules, so the rules' counts add up to files only within one rule.
  const files = byId("rule").value ? data.rules : data.verdicts;
  drawChart("iod", files);
  drawChart("maker", files);
  drawList();
}

byId("category").append(new Option("All", ""), ...data.titles.map(([id, title]) => new Option(title, id)));
byId("category").onchange = draw;
for (const key of FILTERS.slice(1)) {
  const rows = key === "rule" ? data.rules : data.verdicts;
  const values = key === "severity" ? RANK.slice(0, -2) : [...grouped(rows, key).keys()].sort();
  byId(key).append(new Option("All", ""), ...values.map((value) => new Option(value, value)));
  byId(key).onchange = draw;
}
byId("search").oninput = draw;
byId("clear").onclick = () => showOnly({});
byId("group-by").value = data.groupBy;
byId("group-by").onchange = draw;
byId("more").onclick = () => {
  shown += PAGE;
  drawList();
};
byId("made").textContent = data.made;
drawOverview();
draw();
