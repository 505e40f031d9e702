const bits = (value: number, width: number) => value.toString(2).padStart(width, '0');

/** Message 8, DAC 200, FI 10, packed from the standard's table of fields. */
export function inlandPayload(fields = {}): string {
  const usual = {
    mmsi: 244000001,
    eni: '02300001',
    dm: [1100, 114],
    type: 8010,
    hazard: 5,
    cm: 0,
    loaded: 0,
    fi: 10,
  };
  const { mmsi, eni, dm, type, hazard, cm, loaded, fi } = { ...usual, ...fields };
  const text = [...eni].map((letter) => bits(letter.charCodeAt(0) % 64, 6)).join('');
  const head = bits(8, 6) + '00' + bits(mmsi, 30) + '00' + bits(200, 10) + bits(fi, 6);
  const data =
    bits(dm[0], 13) + bits(dm[1], 10) + bits(type, 14) + bits(hazard, 3) + bits(cm, 11) + bits(loaded, 2);
  const sixes = (head + text + data).padEnd(168, '0').match(/.{6}/g);
  return sixes
    .map((six) => parseInt(six, 2))
    .map((value) => String.fromCharCode(value + (value < 40 ? 48 : 56)))
    .join('');
}

export function sentence(payload: string, part = '1,1,'): string {
  const body = `AIVDM,${part},A,${payload},0`;
  return `!${body}*${Buffer.from(body)
    .reduce((sum, byte) => sum ^ byte)
    .toString(16)
    .padStart(2, '0')}`;
}
