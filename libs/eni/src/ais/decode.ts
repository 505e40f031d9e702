import AisDecode from 'ggencoder/lib/GG-AisDecode.js';
import { readEni } from '../eni';
import { eriType } from '../eri-types';
import { type LineFault, type Message, MessageAssembler, checksum } from './sentences';

/** Inland static and voyage data: message 8, DAC 200, FI 10. Null is "not known". */
export interface Broadcast {
  mmsi: string;
  eni: string | null;
  /** The number as it was sent, and why it was mended or refused. */
  eniAsSent: string;
  eniNote?: string;
  /** In metres. They may be those of the convoy. */
  length: number | null;
  breadth: number | null;
  draught: number | null;
  eriType: number | null;
  eriTypeName: string | null;
  /** 0 to 3 blue cones, or the B flag. */
  hazard: number | 'B' | null;
  loaded: boolean | null;
  /** What was sent outside the range of its field, and is therefore given as not known. */
  outOfRange?: string[];
}

export interface AisLog {
  /**
   * The latest broadcast of each pair of MMSI and ENI, with the number of times that pair was heard.
   * The log's times tell which is the latest. Where it has none, the order of its lines does.
   */
  vessels: (Broadcast & { heard: number; time?: string })[];
  /** Sound messages of other kinds, such as position reports. */
  otherMessages: number;
  faultCount: number;
  /** The first of the faults. */
  faults: LineFault[];
}

const HEADER_BITS = 56;
const DATA_BITS = 157;
/** The message has 168. Some transponders fill up its last byte or two. */
const MOST_BITS = 184;
const GREATEST_MMSI = 999_999_999;
/** The ranges of the Inland AIS standard, in which 0 is "not known". The fields have room for more. */
const RANGES = {
  length: { label: 'length', least: 0, most: 800, unit: ' m' },
  width: { label: 'breadth', least: 0, most: 100, unit: ' m' },
  draught: { label: 'draught', least: 0, most: 20, unit: ' m' },
  shiptypeERI: { label: 'ERI type', least: 1500, most: 8999, unit: '' },
};
const FAULTS_LISTED = 100;
const HAZARDS = [0, 1, 2, 3, 'B'] as const;
const LOADED = [null, true, false, null];

function broadcastOf(decoded: AisDecode): Broadcast {
  const reading = readEni(decoded.ENI);
  const outOfRange: string[] = [];
  const known = (field: keyof typeof RANGES) => {
    const [value, { label, least, most, unit }] = [decoded[field], RANGES[field]];
    if (!value) return null;
    if (value >= least && value <= most) return value;
    outOfRange.push(`${label} ${value}${unit}`);
    return null;
  };
  return {
    mmsi: decoded.mmsi,
    eni: reading.valid ? reading.eni : null,
    eniAsSent: decoded.ENI,
    eniNote: reading.valid ? reading.notes.join(' ') || undefined : reading.reason,
    length: known('length'),
    breadth: known('width'),
    draught: known('draught'),
    eriType: known('shiptypeERI'),
    eriTypeName: eriType(decoded.shiptypeERI)?.name ?? null,
    hazard: HAZARDS[decoded.GetInt(141, 3)] ?? null,
    loaded: LOADED[decoded.GetInt(155, 2)],
    ...(outOfRange.length > 0 && { outOfRange }),
  };
}

/** The first ten characters of a payload hold its type, sender, DAC and FI. */
function isInlandData({ payload, bits }: Message): boolean {
  if (!payload.startsWith('8') || bits < HEADER_BITS) return false;
  // The decoder is shown the header under another type, as it prints to the console on some weather messages.
  const header = decode(`1${payload.slice(1, 10)}`);
  return header.GetInt(40, 10) === 200 && header.GetInt(50, 6) === 10;
}

function decode(payload: string): AisDecode {
  const body = `AIVDM,1,1,,A,${payload},0`;
  return new AisDecode(`!${body}*${checksum(body)}`);
}

/** Reads a log line by line. It holds one entry for each vessel, however long the log is. */
export async function readAisLog(lines: AsyncIterable<string> | Iterable<string>): Promise<AisLog> {
  const log: AisLog = { vessels: [], otherMessages: 0, faultCount: 0, faults: [] };
  const vessels = new Map<string, AisLog['vessels'][number]>();
  const latestTimes = new Map<string, number>();
  const hear = (broadcast: Broadcast, time?: number): void => {
    const key = `${broadcast.mmsi} ${broadcast.eni}`;
    const earlier = vessels.get(key);
    const heard = (earlier?.heard ?? 0) + 1;
    if (time === undefined) vessels.set(key, { ...broadcast, heard });
    else if (earlier && time < (latestTimes.get(key) ?? time)) earlier.heard = heard;
    else {
      latestTimes.set(key, time);
      vessels.set(key, { ...broadcast, heard, time: new Date(time).toISOString() });
    }
  };
  const take = (item: Message | LineFault): void => {
    if ('reason' in item) {
      if (log.faultCount++ < FAULTS_LISTED) log.faults.push(item);
    } else if (!isInlandData(item)) log.otherMessages++;
    else if (item.bits < DATA_BITS)
      take({ line: item.line, reason: `The message has ${item.bits} of its 168 bits` });
    else if (item.bits > MOST_BITS)
      take({ line: item.line, reason: `The message has ${item.bits} bits, and should have 168` });
    else {
      const decoded = decode(item.payload);
      // The decoder's own `mmsi` keeps the last nine digits alone.
      const mmsi = decoded.GetInt(8, 30);
      if (mmsi <= GREATEST_MMSI) hear(broadcastOf(decoded), item.time);
      else take({ line: item.line, reason: `The sender's MMSI, ${mmsi}, has more than nine digits` });
    }
  };

  const assembler = new MessageAssembler();
  let line = 0;
  for await (const text of lines) for (const item of assembler.read(text, ++line)) take(item);
  assembler.end().forEach(take);
  return { ...log, vessels: [...vessels.values()] };
}
