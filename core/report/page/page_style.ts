/** The style sheet of `report.html`. */
export const PAGE_STYLE = `
body { font: 15px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff;
  max-width: 1320px; margin: 0 auto; padding: 16px 24px 48px }
h1 { font-size: 26px; margin: 8px 0; overflow-wrap: anywhere }
h2 { font-size: 19px; margin: 32px 0 8px; padding-top: 16px; border-top: 1px solid #ddd }
a { color: #0062a0 }
nav a { margin-right: 14px }
h2 a { font-size: 14px; font-weight: normal; margin-left: 14px }
.status { padding: 2px 9px; border-radius: 10px; background: #eee; white-space: nowrap }
.verified { background: #d9f0e3 }
.approximate { background: #dcebf7 }
.failed, .timeout { background: #fdeccd }
.error, .unsound { background: #f9d5d3 }
svg { display: block; max-width: 100%; height: auto }
svg circle { pointer-events: all }
[data-toggle] { cursor: pointer; pointer-events: bounding-box }
[data-toggle][aria-pressed=false] { opacity: 0.3 }
.scroll { overflow: auto; max-height: 70vh; border: 1px solid #ddd }
table { border-collapse: collapse; font-size: 13px; width: 100% }
th, td { padding: 3px 9px; text-align: left; vertical-align: top; border-bottom: 1px solid #eee }
th { position: sticky; top: 0; background: #f3f3f3 }
th button { all: unset; cursor: pointer }
th button:focus-visible { outline: 2px solid #0062a0 }
th[aria-sort=ascending]::after { content: " ▲" }
th[aria-sort=descending]::after { content: " ▼" }
#rows th, #rows td { white-space: nowrap }
#rows td:nth-child(-n + 3) { max-width: 320px; overflow: hidden; text-overflow: ellipsis }
#rows .number { text-align: right; font-variant-numeric: tabular-nums }
input, p button { font: inherit; padding: 3px 8px }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 2px 16px }
dt { color: #555 }
dd { margin: 0 }
pre { background: #f6f6f6; padding: 12px; overflow: auto; font-size: 13px }
`;
