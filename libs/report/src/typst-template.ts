// The Typst sources of every PDF. They read the report as JSON, so that no text of a user's is ever parsed as markup.

/** Only those that the compiler has built in. */
export const FONTS = '("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono")';

const STYLE = String.raw`
#let data = json(bytes(sys.inputs.data))
#let (report, colours, verdicts, marks) = data
#let volume = data.at("volume", default: none)
#let (ink, quiet, rule, wash, accent) = ("ink", "quiet", "rule", "wash", "accent").map(name => rgb(colours.at(name)))
#let faint = rgb(colours.grid)
#let mono = "DejaVu Sans Mono"
#let (year, month, day) = report.date.split("-").map(int)

#set document(title: report.vessel + ": " + report.title, date: datetime(year: year, month: month, day: day))
#set text(font: ${FONTS}, size: 10pt, fill: ink, lang: "en", region: "GB", ligatures: false, top-edge: 0.66em)
#set par(leading: 0.5em, spacing: 0.9em)
#set block(spacing: 0.9em)

// Typst lets a long word run over its neighbours. An empty box lets it break, and adds nothing to copied text.
#let run-of(fit) = regex("[^\\s-]{" + str(fit) + "}")
#let fitted(string, fit) = if string.len() <= fit { string } else {
  string.replace(run-of(fit), run => run.text + "\u{1}").split("\u{1}").join(box())
}
#let letters-across(share, size) = calc.max(4, calc.floor((share * 174mm - 7pt) / (0.56 * size)))

// Tells the binding where in the whole report something of this volume stands.
#let mark(location, ..what) = {
  let (page, x, y) = location.position()
  metadata((page: volume.pagesBefore + page, x: x.pt(), y: y.pt(), ..what.named()))
}
#let citation-in-volume(string, target) = context {
  let own = query(label(target))
  let page = if own.len() > 0 { volume.pagesBefore + own.first().location().page() } else { volume.labels.at(target, default: (page: none)).page }
  let shown = text(fill: accent, if page == none { string } else [#string (page #page)])
  box(mark(here(), cites: target, width: measure(shown).width.pt()))
  shown
}

#let words(line, fit: 72) = {
  let string = fitted(line.text, fit)
  let style = line.at("style", default: none)
  if "verdict" in line {
    set text(fill: rgb(verdicts.at(line.verdict).ink), weight: "bold")
    box(width: 0.95em, text(font: mono, marks.at(line.verdict)))
    string
  } else if "label" in line {
    if volume != none { box(context mark(here(), label: line.label)) }
    [#text(fill: accent, weight: "bold", line.label)#label(line.label)#h(0.4em) #string]
  } else if "cites" in line and volume != none {
    citation-in-volume(string, line.cites)
  } else if "cites" in line {
    let target = label(line.cites)
    link(target, text(fill: accent)[#string (page #context locate(target).page())])
  } else if style == "strong" { text(weight: "bold", string) }
  else if style == "quiet" { text(fill: quiet, string) }
  else if style == "code" { text(font: mono, size: 0.8em, string) }
  else { string }
}
#let stacked(lines, fit: 72) = lines.map(words.with(fit: fit)).join(linebreak())

#set page(
  paper: "a4",
  margin: (left: 20mm, right: 16mm, top: 22mm, bottom: 20mm),
  header: context if here().page() > 1 {
    set text(size: 8.5pt, fill: quiet)
    grid(columns: (1fr, auto), column-gutter: 2em, report.runningTitle, words(report.outcome.line))
  },
  footer: context {
    set text(size: 8.5pt, fill: quiet)
    report.footer
    h(1fr)
    [Page #counter(page).display() of #counter(page).final().first()]
  },
)
#show heading.where(level: 1): it => block(
  width: 100%, above: 22pt, below: 10pt, sticky: true, inset: (bottom: 5pt), stroke: (bottom: 0.8pt + accent),
  text(size: 14pt, fill: accent, it.body),
)
#show heading.where(level: 2): set text(size: 11pt)

#let detail(lines) = {
  set text(size: 0.95em)
  let is-step(line) = line.at("style", default: none) == "working"
  let steps = lines.filter(is-step)
  let rest = lines.filter(line => not is-step(line))
  if steps.len() > 0 {
    block(inset: (left: 5pt, y: 1pt), spacing: 5pt, stroke: (left: 0.8pt + rule), stacked(steps))
  }
  if rest.len() > 0 { block(spacing: 5pt, stacked(rest)) }
}

// Each row is a block of its own, so that a page never parts a finding from its working.
#let data-table(content, size) = {
  set text(size: size)
  let columns = content.columns.map(column => column.width * 1fr)
  let aligns = content.columns.map(column => if "align" in column { right } else { left })
  let indent(x) = if x > 0 and aligns.slice(x - 1, x + 1) == (right, left) { 8pt } else { 3.5pt }
  let across = grid.with(columns: columns, align: aligns, inset: (x, _) => (left: indent(x), right: 3.5pt, y: 3pt))
  let fit(at, span) = letters-across(columns.slice(at, count: span).sum() / columns.sum(), size)
  let entry(row) = {
    let (cells, at) = ((), 0)
    for cell in row.cells {
      let span = cell.at("span", default: 1)
      cells.push(grid.cell(colspan: span, stacked(cell.lines, fit: fit(at, span))))
      at += span
    }
    let lines = row.at("detail", default: ())
    if lines.len() > 0 {
      cells += ([], grid.cell(colspan: columns.len() - 1, align: left, inset: (x: 3.5pt, top: 1.5pt, bottom: 4pt), detail(lines)))
    }
    across(..cells)
  }
  let texts(row) = (row.at("detail", default: ()) + row.cells.map(cell => cell.lines).flatten()).map(line => line.text)
  let letters(row, per-line: 60) = texts(row).map(string => string.len() + per-line).sum(default: 0)
  let edge(row) = (top: 0.4pt + if row.at("continues", default: false) { faint } else { rule })
  let alone(row) = grid.cell(breakable: letters(row) > 3500, stroke: edge(row), entry(row))
  let rows = content.rows
  let is-brief(some) = some.all(row => "detail" not in row) and some.map(letters.with(per-line: 0)).sum(default: 0) < 1500
  // The last row, which may be a total, never stands alone on a page.
  let body = if rows.len() > 2 and is-brief(rows.slice(-2)) {
    let pair = rows.slice(-2).map(row => block(spacing: 0pt, width: 100%, stroke: edge(row), entry(row)))
    rows.slice(0, -2).map(alone) + (grid.cell(breakable: false, pair.join()),)
  } else { rows.map(alone) }
  let heads = content.columns.enumerate().map(((at, column)) => grid.cell(
    align: bottom, text(fill: quiet, weight: "bold", fitted(column.label, fit(at, 1) + 2)),
  ))
  block(breakable: rows.len() > 14 or not is-brief(rows), grid(
    columns: 1fr,
    grid.header(grid.cell(fill: wash, across(..heads))),
    ..body,
    grid.hline(stroke: 0.4pt + rule),
  ))
}

#let subheading(title, aside: none, outlined: true) = block(
  above: 15pt, below: 7pt, sticky: true,
  grid(columns: (1fr, auto), column-gutter: 1em, align: bottom, heading(level: 2, outlined: false, bookmarked: outlined, title), text(size: 9pt, fill: quiet, [#aside])),
)

#let signature(content) = block(breakable: false, above: 14pt, {
  par(content.statement)
  v(6pt)
  grid(columns: content.roles.map(_ => 1fr), column-gutter: 12mm, ..content.roles.map(role => {
    strong(role)
    for field in content.fields {
      block(width: 100%, height: 10mm, spacing: 0pt, inset: (bottom: 3pt), stroke: (bottom: 0.4pt + quiet), align(bottom, text(size: 8pt, fill: quiet, field)))
    }
  }))
})

#let part(content, size: 8.5pt) = {
  let kind = content.kind
  if kind == "heading" { subheading(content.text, aside: content.at("aside", default: none)) }
  else if kind == "paragraph" { par(text(size: 9.5pt, words(content.line))) }
  else if kind == "table" { data-table(content, size) }
  else if kind == "facts" {
    set text(size: 9.5pt)
    grid(
      columns: (33mm, 1fr) * content.columns, inset: (y: 4pt, right: 6pt), stroke: (bottom: 0.4pt + faint),
      ..content.facts.map(fact => (text(fill: quiet, fitted(fact.label, 17)), words(fact.value, fit: (72, 27).at(content.columns - 1)))).flatten(),
    )
  } else if kind == "figure" {
    let size = if content.isTall { (height: 225mm) } else { (width: 100%) }
    block(image(bytes(content.svg), format: "svg", alt: content.description, ..size))
  } else if kind == "folded" {
    block(sticky: true, above: 10pt, below: 5pt, text(size: 8.5pt, fill: quiet, style: "italic", content.summary))
    for each in content.blocks { part(each, size: 7.5pt) }
  } else if kind == "signature" { signature(content) }
  else { panic("Unknown block: " + kind) }
}
#let section-heading(section) = heading(level: 1, section.number + h(0.7em) + " " + section.title)
`;

const OPENING = String.raw`
#text(size: 9.5pt, fill: accent, weight: "bold", tracking: 0.1em, upper(report.title))
#block(above: 12pt, below: 12pt, text(size: 24pt, weight: "bold", fitted(report.vessel, 32)))
#text(fill: quiet, report.subtitle)

#let tone = verdicts.at(report.outcome.line.verdict)
#block(width: 100%, above: 18pt, inset: 12pt, fill: rgb(tone.wash), stroke: (left: 3pt + rgb(tone.ink)), {
  block(below: 10pt, text(size: 17pt, words(report.outcome.line)))
  par(report.outcome.summary)
  text(size: 9pt, report.outcome.counts.map(line => box(words(line))).join(h(1fr)))
})

#for each in report.opening { part(each) }
#subheading("Contents", outlined: false)
#outline(title: none, depth: 1)
`;

const SECTIONS = String.raw`
#for section in report.sections {
  if section.startsPage { pagebreak(weak: true) }
  let body = {
    if not section.at("continues", default: false) { section-heading(section) }
    for (each, next) in section.blocks.zip(section.blocks.slice(1) + ((kind: none),)) {
      // A note or values that strayed to the next page would be taken for those of the next curve.
      let leads = (figure: ("paragraph", "folded", "table"), paragraph: ("folded", "table")).at(each.kind, default: ())
      if next.kind in leads { block(sticky: true, part(each)) } else { part(each) }
    }
  }
  // A signature stays on the page that says what is signed.
  let is-signed = section.blocks.any(each => each.kind == "signature")
  if is-signed and section.blocks.first().at("facts", default: ()).len() < 16 { block(breakable: false, above: 22pt, body) } else { body }
}
`;

/** A report in one piece. */
export const TEMPLATE = STYLE + OPENING + SECTIONS;

/** Counts the pages before the first section. The contents take as many lines as they will in the binding. */
export const FRONT = `${STYLE}${OPENING}
#context metadata((page: here().page()))
#pagebreak()
#report.sections.map(section-heading).join()
`;

/** Some sections of a long report, on pages without header or footer. */
export const VOLUME = `${STYLE}
#set page(header: none, footer: none)
${SECTIONS}
#let plain(it) = if it.has("text") { it.text } else if it.has("children") { it.children.map(plain).join() } else if it.func() == h { "\\u{2002}" } else { "" }
#context for each in query(heading) { mark(each.location(), level: each.level, title: plain(each.body)) }
`;

/** The front pages, and then each page of each volume, with unseen headings and links laid over it. */
export const BINDING = `${STYLE}${OPENING}
#let headings-of(sheet) = for each in sheet.marks.filter(each => "title" in each) {
  place(dy: each.y * 1pt - 22mm, hide(heading(level: each.level, outlined: each.level == 1, bookmarked: true, each.title)))
}
#let links-of(sheet) = for each in sheet.marks.filter(each => each.at("cites", default: "") in data.labels) {
  let to = data.labels.at(each.cites)
  let area = link((page: to.page, x: to.x * 1pt, y: (to.y - 10) * 1pt), box(width: each.width * 1pt, height: 9pt))
  place(top + left, dx: each.x * 1pt, dy: (each.y - 7) * 1pt, area)
}
#for sheet in data.pages {
  let printed = image("/" + str(sheet.volume) + ".pdf", page: sheet.page, width: 100%)
  page(background: printed, foreground: links-of(sheet), [#headings-of(sheet)])
}
`;
