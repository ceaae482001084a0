const FEW_MATCHES = 50;
const PRINTED_WIDTH = 800;

const byId = (id) => document.getElementById(id);
const [viewport, plot, details, search, table] = ["viewport", "plot", "details", "search", "jobs"].map(byId);
const headers = [...table.tHead.rows[0].cells];
const fold = (text) => text.normalize("NFKC").toLowerCase();
const count = (number) => number.toLocaleString("en");

// The table is the only copy of the data. Its text columns are what the search looks in.
const jobs = [...table.tBodies[0].rows].map((row) => ({
  row,
  bar: byId(row.querySelector("a").hash.slice(1)),
  text: fold([...row.querySelectorAll("td:not([data-value], .status)")].map((cell) => cell.textContent).join("\n")),
}));
const jobOfBar = new Map(jobs.map((job) => [job.bar, job]));

function element(tag, text = "") {
  const created = document.createElement(tag);
  created.textContent = text;
  return created;
}

// Details on hover and focus

const reach = Object.assign(element("div"), { id: "reach" });
let current = null;

function showDetails(bar) {
  hideDetails();
  if (!jobOfBar.has(bar)) return;
  current = bar;
  const [name, ...cells] = jobOfBar.get(bar).row.cells;
  const list = element("dl");
  for (const cell of cells.filter((each) => each.textContent)) {
    list.append(element("dt", headers[cell.cellIndex].textContent), element("dd", cell.textContent));
  }
  details.replaceChildren(element("b", name.textContent), list);
  bar.classList.add("current");
  bar.setAttribute("aria-describedby", "details");
  showReach(bar);
  placeDetails();
}

// Marks the stretch between a job's end and its due date.
function showReach(bar) {
  if (bar.dataset.due === undefined) return;
  const end = parseFloat(bar.style.left) + parseFloat(bar.style.width);
  const due = Number(bar.dataset.due);
  reach.style.left = `${Math.min(end, due)}%`;
  reach.style.width = `${Math.abs(end - due)}%`;
  reach.classList.toggle("late", bar.classList.contains("late"));
  reach.classList.toggle("beyond", "beyond" in bar.dataset);
  bar.parentElement.append(reach);
}

function placeDetails() {
  if (!current) return;
  const bar = current.getBoundingClientRect();
  const view = viewport.getBoundingClientRect();
  details.hidden = bar.right < view.left || bar.left > view.right || bar.bottom < view.top || bar.top > view.bottom;
  const { width, height } = details.getBoundingClientRect();
  const below = bar.bottom + 22;
  const maxLeft = document.documentElement.clientWidth - width - 8;
  details.style.left = `${Math.max(8, Math.min(Math.max(bar.left, view.left), maxLeft))}px`;
  details.style.top = `${below + height < innerHeight ? below : Math.max(8, bar.top - height - 10)}px`;
}

function hideDetails() {
  current?.classList.remove("current");
  current?.removeAttribute("aria-describedby");
  current = null;
  details.hidden = true;
  reach.remove();
}

// Not pointerover: a bar that scrolls under a resting pointer must not take the details from the focused one.
plot.addEventListener("pointermove", (event) => {
  const bar = event.target.closest(".job") ?? document.activeElement;
  if (bar !== current) showDetails(bar);
});
plot.addEventListener("pointerleave", () => showDetails(document.activeElement));
plot.addEventListener("focusin", (event) => showDetails(event.target));
plot.addEventListener("focusout", hideDetails);
addEventListener("scroll", placeDetails, true);

// Keyboard: the chart is one tab stop, and arrows move within it

let tabStop = plot.querySelector(".job");
tabStop?.setAttribute("tabindex", "0");

function focusBar(bar) {
  const previous = tabStop;
  tabStop = bar;
  bar.tabIndex = 0;
  bar.scrollIntoView({ block: "nearest", inline: "nearest" });
  bar.focus({ preventScroll: true });
  if (previous !== bar) previous.removeAttribute("tabindex");
}

function nearestInNextLane(bar, direction) {
  const middle = (each) => parseFloat(each.style.left) + parseFloat(each.style.width) / 2;
  const distance = (each) => Math.abs(middle(each) - middle(bar));
  for (let lane = bar.closest(".lane")[direction]; lane; lane = lane[direction]) {
    const bars = [...lane.querySelectorAll(".job")];
    if (bars.length) return bars.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  }
  return bar;
}

plot.addEventListener("click", (event) => {
  const bar = event.target.closest(".job");
  if (bar) focusBar(bar);
});
plot.addEventListener("keydown", (event) => {
  const bar = event.target;
  if (!jobOfBar.has(bar) || event.ctrlKey || event.metaKey || event.altKey) return;
  const lane = [...bar.parentElement.querySelectorAll(".job")];
  const action = {
    ArrowLeft: () => focusBar(lane[lane.indexOf(bar) - 1] ?? bar),
    ArrowRight: () => focusBar(lane[lane.indexOf(bar) + 1] ?? bar),
    ArrowUp: () => focusBar(nearestInNextLane(bar, "previousElementSibling")),
    ArrowDown: () => focusBar(nearestInNextLane(bar, "nextElementSibling")),
    Home: () => focusBar(lane[0]),
    End: () => focusBar(lane.at(-1)),
    "+": () => zoomBy(2, bar.getBoundingClientRect().left),
    "-": () => zoomBy(1 / 2, bar.getBoundingClientRect().left),
  }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") hideDetails();
  if (event.key === "/" && event.target !== search) {
    event.preventDefault();
    search.focus();
  }
});

// Zoom

const axis = plot.querySelector(".axis .track");
const tickLevels = [...document.querySelectorAll("template")];
let zoom = 1;

function showTicks(width) {
  const level = tickLevels.findLast((each) => Number(each.dataset.minWidth) <= width) ?? tickLevels[0];
  for (const ticks of plot.querySelectorAll(".ticks")) ticks.replaceChildren(level.content.cloneNode(true));
}

// Keeps the time under anchorX where it is on the screen.
function zoomBy(factor, anchorX = viewport.getBoundingClientRect().left + viewport.clientWidth / 2) {
  const before = axis.getBoundingClientRect();
  const margins = plot.offsetWidth - before.width;
  const fitted = Math.max(1, viewport.clientWidth - margins);
  const maxZoom = Math.max(1, Number(plot.dataset.maxWidth) / fitted);
  zoom = Math.min(maxZoom, Math.max(1, zoom * factor));
  plot.style.width = zoom === 1 ? "" : `${margins + fitted * zoom}px`;
  showTicks(fitted * zoom);
  const after = axis.getBoundingClientRect();
  viewport.scrollLeft += after.left + ((anchorX - before.left) / before.width) * after.width - anchorX;
  byId("zoom-in").disabled = zoom === maxZoom;
  byId("zoom-out").disabled = byId("zoom-fit").disabled = zoom === 1;
  placeDetails();
}

byId("zoom-in").addEventListener("click", () => zoomBy(2));
byId("zoom-out").addEventListener("click", () => zoomBy(1 / 2));
byId("zoom-fit").addEventListener("click", () => zoomBy(0));
viewport.addEventListener("wheel", (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoomBy(2 ** Math.max(-0.5, Math.min(0.5, -event.deltaY / 60)), event.clientX);
}, { passive: false });
addEventListener("resize", () => zoomBy(1));
addEventListener("beforeprint", () => showTicks(PRINTED_WIDTH));
addEventListener("afterprint", () => zoomBy(1));
byId("print").addEventListener("click", () => print());

// Search and the table

let matches = jobs;
let rowLimit = Number(table.dataset.rows);

function filter() {
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  const lateOnly = byId("late-only").checked;
  const filtered = lateOnly || words.length > 0;
  for (const { row, bar, text } of jobs) {
    const match = words.every((word) => text.includes(word)) && (!lateOnly || row.classList.contains("late"));
    row.hidden = !match;
    bar.classList.toggle("match", filtered && match);
  }
  matches = jobs.filter((job) => !job.row.hidden);
  plot.classList.toggle("filtered", filtered);
  plot.classList.toggle("few", matches.length <= FEW_MATCHES);
  byId("matches").textContent = filtered ? `${count(matches.length)} of ${count(jobs.length)} jobs` : "";
  matches.forEach((job, index) => job.row.classList.toggle("folded", index >= rowLimit));
  byId("more").hidden = matches.length <= rowLimit;
  byId("more").textContent = `Show more (${count(rowLimit)} of ${count(matches.length)} listed)`;
}

function sortBy(header) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  headers.forEach((each) => each.removeAttribute("aria-sort"));
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const numeric = header.classList.contains("number");
  for (const job of jobs) {
    const cell = job.row.cells[header.cellIndex];
    job.key = numeric ? BigInt(cell.dataset.value) : cell.textContent;
  }
  const compare = numeric ? (a, b) => Number(a - b) : new Intl.Collator(undefined, { numeric: true }).compare;
  jobs.sort((a, b) => sign * compare(a.key, b.key));
  table.tBodies[0].replaceChildren();
  table.tBodies[0].append(...jobs.map((job) => job.row));
  filter();
}

search.addEventListener("input", filter);
search.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.isComposing && matches.length) focusBar(matches[0].bar);
});
byId("late-only").addEventListener("change", filter);
byId("more").addEventListener("click", () => {
  rowLimit *= 2;
  filter();
});
table.addEventListener("click", (event) => {
  const header = event.target.closest("th");
  const link = event.target.closest("a");
  if (header) sortBy(header);
  if (link) {
    event.preventDefault();
    focusBar(byId(link.hash.slice(1)));
  }
});

byId("tools").hidden = byId("hint").hidden = false;
filter();
zoomBy(1);
