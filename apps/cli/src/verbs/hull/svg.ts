import { COLOURS, type Content, label, line, markup, svg, WIDTH } from '@riverworthy/figures';
import { formatNumber } from '@riverworthy/working';
import { type BodyPlan, scaleFor, strokesAt, type View } from './body-plan';

const MARGIN = 70;
const QUIET = { size: 10, colour: COLOURS.quiet };
const GUIDE = { colour: COLOURS.rule, dash: '8 3 2 3' };

const metres = (name: string, value: number) => `${name} = ${formatNumber(Number(value.toFixed(3)))}`;

/** A view in the middle of the page, with its heights at the left and three captions under it. */
function panel(view: View, { top, most, captions }: { top: number; most: number; captions: string[] }) {
  const scale = scaleFor(view, WIDTH - 2 * MARGIN, most);
  const [width, height] = [view.across, view.up].map(([from, to]) => (to - from) * scale);
  const [left, bottom] = [(WIDTH - width) / 2, top + height];
  const path = strokesAt(view, scale).map(
    ([a, b]) => markup`M${left + a[0]} ${top + a[1]}L${left + b[0]} ${top + b[1]}`,
  );
  const marks: Content = [
    line(
      [
        [WIDTH / 2, top - 6],
        [WIDTH / 2, bottom + 6],
      ],
      GUIDE,
    ),
    markup`<path d="${path}" fill="none" stroke="${COLOURS.accent}" stroke-width="0.8" stroke-linecap="round"/>`,
    view.up.map((z, end) =>
      label([left - 6, end ? Math.min(top, bottom - 12) : bottom], metres('z', z), {
        ...QUIET,
        anchor: 'end',
      }),
    ),
    captions.map((caption, i) =>
      label([WIDTH / 2 + ((i - 1) * Math.max(width, 240)) / 2, bottom + 16], caption, {
        ...QUIET,
        anchor: 'middle',
      }),
    ),
  ];
  return { marks, bottom: bottom + 24 };
}

export function bodyPlanSvg({ sections, middle, profile }: BodyPlan, title: string): string {
  const body = panel(sections, {
    top: 44,
    most: 420,
    captions: ['After body, port', metres('y', middle), 'Fore body, starboard'],
  });
  const [aft, fore] = profile.across;
  const side = panel(profile, {
    top: body.bottom + 24,
    most: 160,
    captions: [metres('Stern, x', aft), 'Profile', metres('Bow, x', fore)],
  });
  const description = 'Sections at equal intervals of the length, and the profile, in metres';
  return svg({ title, description, height: side.bottom + 8 }, [
    markup`<rect width="100%" height="100%" fill="#fff"/>`,
    markup`<g font-family="sans-serif">${[label([WIDTH / 2, 18], title, { anchor: 'middle', bold: true }), body.marks, side.marks]}</g>`,
  ]);
}
