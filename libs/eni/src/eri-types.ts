// Codes of the standard for Electronic Ship Reporting, from the Vessel Tracking and Tracing Expert Group's list of 2013.

export interface EriType {
  name: string;
  /** The code describes several vessels that sail as one. */
  convoy: boolean;
}

const VESSELS: Readonly<Record<number, string>> = {
  1500: 'Sea-going general cargo vessel',
  1510: 'Sea-going unit carrier',
  1520: 'Sea-going bulk carrier',
  1530: 'Sea-going tanker',
  1540: 'Sea-going liquefied gas tanker',
  1850: 'Pleasure craft over 20 m',
  1900: 'High-speed vessel',
  1910: 'Hydrofoil',
  1920: 'High-speed catamaran',
  8000: 'Vessel of unknown type',
  8010: 'Motor cargo vessel',
  8020: 'Motor tanker',
  8021: 'Motor tanker of type N',
  8022: 'Motor tanker of type C',
  8023: 'Motor tanker for powders',
  8030: 'Container vessel',
  8040: 'Gas tanker',
  8110: 'Tug that carries dry cargo',
  8120: 'Tug that carries liquid cargo',
  8150: 'Cargo barge',
  8160: 'Tank barge',
  8161: 'Tank barge of type N',
  8162: 'Tank barge of type C',
  8163: 'Tank barge for powders',
  8170: 'Container barge',
  8180: 'Gas barge',
  8400: 'Tug on its own',
  8430: 'Pusher on its own',
  8440: 'Passenger vessel',
  8441: 'Ferry',
  8442: 'Red Cross vessel',
  8443: 'Cruise vessel',
  8444: 'Day-trip vessel',
  8450: 'Police, port or other service vessel',
  8460: 'Work vessel or floating equipment',
  8480: 'Fishing vessel',
  8490: 'Bunker vessel',
  8500: 'Chemical tank barge',
};

const pushed = (first: number, kind: string): Record<number, string> =>
  Object.fromEntries(
    ['1 barge', ...[2, 3, 4, 5, 6, 7, 8, '9 or more'].map((count) => `${count} barges`)].map((barges, i) => [
      first + 10 * i,
      `Pushed convoy of ${barges}, ${kind}`,
    ]),
  );

const CONVOYS: Readonly<Record<number, string>> = {
  8050: 'Motor cargo vessel, towing',
  8060: 'Motor tanker, towing',
  8070: 'Motor cargo vessel with vessels alongside',
  8080: 'Motor cargo vessel with a tanker',
  8090: 'Motor cargo vessel pushing cargo vessels',
  8100: 'Motor cargo vessel pushing a tank vessel',
  8130: 'Tug coupled with cargo vessels',
  8140: 'Tug coupled with cargo or tank vessels',
  ...pushed(8210, 'dry cargo'),
  ...pushed(8310, 'with liquid or gas'),
  8410: 'Tug with a tow',
  8420: 'Tug assisting a vessel or convoy',
  8470: 'Towed object',
  8510: 'Other object',
};

export function eriType(code: number): EriType | undefined {
  const name = VESSELS[code] ?? CONVOYS[code];
  return name ? { name, convoy: code in CONVOYS } : undefined;
}
