/** The script of `report.html`. It builds elements from text only, never from markup. */
export const PAGE_SCRIPT = `
const report = JSON.parse(document.getElementById("data").textContent);

function add(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

document.querySelectorAll("#charts a[download]").forEach((link, i) => {
  link.href = URL.createObjectURL(new Blob([report.downloads[i]], { type: "text/csv" }));
});

for (const entry of document.querySelectorAll("[data-toggle]")) {
  const selector = '[data-series="' + entry.dataset.toggle + '"]';
  entry.onclick = () => {
    const visible = entry.getAttribute("aria-pressed") === "false";
    entry.setAttribute("aria-pressed", visible);
    for (const part of entry.ownerSVGElement.querySelectorAll(selector)) {
      part.style.display = visible ? "" : "none";
    }
  };
  entry.onkeydown = ({ key }) => {
    if (key === "Enter") entry.onclick();
  };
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
  const empty = report.columns.map((_, j) => rows.length > 0 && rows.every((row) => row[j] === ""));
  document.querySelectorAll("#rows th").forEach((header, j) => header.hidden = empty[j]);
  body.replaceChildren();
  for (const row of rows.slice(0, shown)) {
    const line = add(body, "tr");
    row.forEach((value, j) => {
      const className = j === status ? value : typeof value === "number" ? "number" : "";
      add(line, "td", { textContent: value, className, hidden: empty[j] });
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
