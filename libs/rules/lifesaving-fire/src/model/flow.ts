// Who passes through which place and way when the vessel is evacuated.
import { type Passengers, inEscapeOrder } from '@riverworthy/dossier';
import type { Worked } from '@riverworthy/working';
import {
  Undecided,
  attempt,
  formula,
  gather,
  gatherEach,
  given,
  missing,
  stated,
  sum,
  total,
} from '@riverworthy/working';
import { mostPassengers } from '../persons';
import { type Layout, type Place, type Way, copies, occupants } from './layout';

export const FLOW_READING =
  'Passengers are traced from every room to the open air. They leave a place by its ordinary exits and stairs in proportion to the widths, and no place takes more of them than the vessel carries.';

export class Flow {
  private readonly loads = new Map<Place, Worked | Undecided>();

  constructor(
    private readonly layout: Layout,
    private readonly passengers: Passengers,
  ) {
    const names = layout.places.map(({ name }) => name);
    const links = layout.mainWays.map(({ link }) => link);
    for (const place of inEscapeOrder(names, links).map((name) => layout.place(name))) {
      const load = attempt(() => this.addUp(place));
      // Name each missing field once, though several routes may lead here from it.
      this.loads.set(place, load instanceof Undecided ? missing([...new Set(load.gaps)]) : load);
    }
  }

  /** The passengers of a place and those who pass through it; for a row of cabins, of one cabin. */
  through(place: Place): Worked {
    const load = this.loads.get(place);
    if (!load) throw new Error(`The ways out of ${place.name} lead in a circle`);
    if (load instanceof Undecided) throw load;
    return load;
  }

  /** The passengers who take this way out: those of its place, divided among the ways by width. */
  along(way: Way): Worked {
    const ways = this.layout.mainWaysFrom(way.from);
    if (!ways.includes(way)) return stated(`Passengers by ${way.link.name}, which leads no further`, 0);
    if (ways.length === 1) return this.through(way.from);
    const [P, widths] = gather(
      () => this.through(way.from),
      () => gatherEach(ways, ({ link }) => given(link, 'width')),
    );
    const symbols = { P, b: widths[ways.indexOf(way)], Σb: sum(widths) };
    return formula(`Passengers by ${way.link.name} = P × b / Σb`, symbols);
  }

  private arriving(way: Way): number {
    const [perRoom, rooms] = gather(
      () => this.along(way).value,
      () => copies(way.from),
    );
    return perRoom * rooms;
  }

  private addUp(place: Place): Worked {
    const entries = this.layout.mainWays.filter(({ to }) => to === place);
    const [own, arriving] = gather(
      () => occupants(place),
      () => gatherEach(entries, (way) => this.arriving(way)),
    );
    const sources = ['its own', ...entries.map(({ link }) => `by ${link.name}`)].join(' + ');
    const all = total(`Passengers in ${place.name}: ${sources}`, [own, ...arriving]);
    if (all.value <= Math.max(own, this.passengers.max ?? 0)) return all;
    const most = Math.max(own, mostPassengers(this.passengers));
    return all.value <= most ? all : stated('No more than the vessel carries', most, '', all);
  }
}
