/**
 * The script of `report.html`, which follows Chart.js and the functions of `chart_config.ts`.
 * It builds elements from text only, never from markup.
 */
export const PAGE_SCRIPT = `
const report = JSON.parse(document.getElementById("data").textContent);
const drawPoint = Chart.helpers.drawPoint;
Chart.defaults.font.family = "system-ui, sans-serif";

function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function showPanel(parent, figure, panel) {
  const config = chartConfig(figure, panel, drawPoint);
  const point = ({ dataset, raw: { exact: [x, y] } }) =>
    dataset.label + ": " + y + " at " + (panel.x.categories?.[x] ?? x);
  config.options.maintainAspectRatio = false;
  config.options.plugins.tooltip = { callbacks: { title: () => "", label: point } };
  const canvas = add(add(parent, "div", { className: "panel" }), "canvas");
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", panel.y.label + " against " + panel.x.label + " " + panel.title);
  return new Chart(canvas, config);
}

function showLegendEntry(legend, figure, series, charts) {
  const button = add(legend, "button", { title: "Show or hide" });
  const pen = add(button, "canvas", { width: 80, height: 28 }).getContext("2d");
  const reach = ["bar", "scatter"].includes(figure.style) ? 0 : 19;
  pen.scale(2, 2);
  drawSample(pen, series, { x: reach ? 20 : 32, y: 7, reach, drawPoint });
  add(button, "span", { textContent: series.label });
  button.setAttribute("aria-pressed", true);
  button.onclick = () => {
    const visible = button.getAttribute("aria-pressed") === "false";
    button.setAttribute("aria-pressed", visible);
    for (const chart of charts) {
      chart.data.datasets.forEach(({ label }, i) => {
        if (label === series.label) chart.setDatasetVisibility(i, visible);
      });
      chart.update();
    }
  };
}

function showFigure(figure) {
  const { name, title, panels, csv } = figure;
  const section = add(document.getElementById("charts"), "section");
  const fallback = panels[0] ? panels[0].y.label + " against " + panels[0].x.label : name;
  const heading = add(section, "h2", { textContent: title || fallback[0].toUpperCase() + fallback.slice(1) });
  if (panels.length === 0) return add(section, "p", { textContent: "No results to draw." });
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv" }));
  add(heading, "a", { textContent: "Download data", download: name + ".csv", href });
  const legend = add(section, "div", { className: "legend" });
  const crowded = panels.some(({ x, traces }) => x.categories?.length * traces.length > 54);
  const layout = crowded ? " wide" : panels.length === 1 ? " wide single" : "";
  const grid = add(section, "div", { className: "panels" + layout });
  const charts = panels.map((panel) => showPanel(grid, figure, panel));
  for (const series of figure.series) showLegendEntry(legend, figure, series, charts);
}

const PAGE = 500;
let shown = PAGE;

function showRows() {
  const words = document.getElementById("filter").value.toLowerCase().split(/\\s+/);
  const rows = report.rows.filter((row) => {
    const text = row.join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const body = document.querySelector("#rows tbody"), status = report.columns.indexOf("status");
  body.replaceChildren();
  for (const row of rows.slice(0, shown)) {
    const line = add(body, "tr");
    row.forEach((value, j) => {
      const className = j === status ? value : typeof value === "number" ? "number" : "";
      add(line, "td", { textContent: value, className });
    });
  }
  document.getElementById("count").textContent =
    Math.min(shown, rows.length) + " of " + rows.length + " rows";
  document.getElementById("more").hidden = rows.length <= shown;
}

// Empty cells go last in both directions.
function sortBy(header, j) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const collator = new Intl.Collator("en", { numeric: true });
  for (const other of header.parentNode.children) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  report.rows.sort(({ [j]: a }, { [j]: b }) =>
    a === "" || b === ""
      ? (a === "") - (b === "")
      : sign * (typeof a === "number" ? a - b : collator.compare(a, b))
  );
  showRows();
}

report.figures.forEach(showFigure);
report.columns.forEach((name, j) => {
  const numeric = report.rows.some((row) => typeof row[j] === "number");
  const header = add(document.querySelector("#rows tr"), "th", { className: numeric ? "number" : "" });
  add(header, "button", { textContent: name });
  header.onclick = () => sortBy(header, j);
});
document.getElementById("filter").oninput = showRows;
document.getElementById("more").onclick = () => {
  shown += PAGE;
  showRows();
};
showRows();
`;
