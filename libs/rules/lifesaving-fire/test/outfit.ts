// What the two sample vessels have in common.
export const door = (name, from, to, width, more = {}) => ({
  name,
  from,
  to,
  kind: 'door',
  width,
  height: 2,
  opens: 'outwards',
  ...more,
});

export const accessibleDoor = (name, from, to, width, more = {}) =>
  door(name, from, to, width, { sillHeight: 0.02, lockSideClearance: 0.65, ...more });

export const fireDoor = (name, partition, type) => ({
  name,
  partition,
  type,
  watertight: false,
  selfClosing: true,
  heldOpen: false,
});

export const hydrantsAt = (...positions) =>
  positions.map((x, i) => ({ name: `hydrant ${i + 1}`, x, hoseLength: 20, pressureKpa: 350 }));

export const serviceRooms = [
  { name: 'wheelhouse', kind: 'control-centre', smokeExtraction: true },
  {
    name: 'galley',
    kind: 'galley',
    alarmTrigger: true,
    extinguishers: 1,
    fatFireExtinguisher: true,
    fireBlanket: true,
  },
  { name: 'cold store', kind: 'store-room', alarmTrigger: true },
  { name: 'engine room', kind: 'engine-room', alarmTrigger: true, extinguishers: 1 },
  { name: 'bow thruster room', kind: 'engine-room', alarmTrigger: true, extinguishers: 1 },
];

export const safetyEquipment = {
  lifebuoyLineLength: 30,
  lifebuoyLineDiameterMm: 10,
  collectiveCapacity: 0,
  boats: [{ name: 'dinghy', kind: 'ships-boat', motorised: true, searchlight: true }],
  lowestAlarmTrigger: 0.9,
  highestAlarmTrigger: 1.05,
  bilgePumps: 2,
};
