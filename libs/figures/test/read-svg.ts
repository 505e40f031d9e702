import { SaxesParser } from 'saxes';

/** Every element, with the tooltip of its group. Throws unless the SVG is well-formed XML. */
export function elementsOf(svg) {
  const [elements, open] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { ...attributes, tag: name, text: '', parent: open.at(-1) };
    elements.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => {
    const { tag, text, parent } = open.pop();
    if (tag === 'title') parent.tooltip = text;
  });
  parser.write(svg).close();
  return elements;
}

export const pointsOf = ({ points }) => points.split(' ').map((pair) => pair.split(',').map(Number));

export const marksOf = (elements, tooltip, tag) =>
  elements.filter((element) => element.tag === tag && element.parent.tooltip?.startsWith(tooltip));

/** Reads places off a plot as a person would: from its grid lines and the numbers beside them. */
export function readerOf(elements) {
  const ticks = elements.flatMap((element, i) =>
    element.tag === 'text' &&
    element['font-size'] === '10' &&
    /^−?[\d.]+$/.test(element.text) &&
    elements[i - 1].tag === 'polyline'
      ? {
          value: Number(element.text.replace('−', '-')),
          anchor: element['text-anchor'],
          place: pointsOf(elements[i - 1])[0],
        }
      : [],
  );
  const [x, y] = ['middle', 'end'].map((anchor, axis) => {
    const along = ticks.filter((tick) => tick.anchor === anchor);
    const [first, last] = [along[0], along.at(-1)];
    return (place) =>
      first.value +
      ((place - first.place[axis]) * (last.value - first.value)) / (last.place[axis] - first.place[axis]);
  });
  return ([across, up]) => [x(Number(across)), y(Number(up))];
}
