// A lever curve by clipping every triangle, with no tree. It shares no code with the product, and allocates nothing for a
// triangle: the oracle of the unit tests is written to be read, and would flatter the comparison.
const corners = new Float64Array(9);
const wet = new Float64Array(12);

/** Volume, its moments and the waterplane, along u (forward), v (to port) and h (up from the water). */
// prettier-ignore
function integralsOf(facets, { heel, trim, level }) {
  const sinHeel = Math.sin(heel), cosHeel = Math.cos(heel), sinTrim = Math.sin(trim), cosTrim = Math.cos(trim);
  let volume = 0, momentU = 0, momentV = 0, momentH = 0, area = 0, areaU = 0, areaV = 0, areaUU = 0;
  for (let i = 0; i < facets.length; i += 9) {
    for (let k = 0; k < 9; k += 3) {
      const raised = sinHeel * facets[i + k + 1] + cosHeel * facets[i + k + 2];
      corners[k] = cosTrim * facets[i + k] + sinTrim * raised;
      corners[k + 1] = cosHeel * facets[i + k + 1] - sinHeel * facets[i + k + 2];
      corners[k + 2] = cosTrim * raised - sinTrim * facets[i + k] - level;
    }
    let length = 0;
    for (let a = 6, b = 0; b < 9; a = b, b += 3) {
      if (corners[a + 2] < 0 !== corners[b + 2] < 0) {
        const share = corners[a + 2] / (corners[a + 2] - corners[b + 2]);
        for (let k = 0; k < 3; k++) wet[length++] = corners[a + k] + share * (corners[b + k] - corners[a + k]);
      }
      if (corners[b + 2] < 0) for (let k = 0; k < 3; k++) wet[length++] = corners[b + k];
    }
    // The column of water over each wet triangle.
    for (let c = 6; c < length; c += 3) {
      const u0 = wet[0], u1 = wet[c - 3], u2 = wet[c], v0 = wet[1], v1 = wet[c - 2], v2 = wet[c + 1];
      const h0 = wet[2], h1 = wet[c - 1], h2 = wet[c + 2], u = u0 + u1 + u2, v = v0 + v1 + v2, h = h0 + h1 + h2;
      const base = (u2 - u0) * (v1 - v0) - (u1 - u0) * (v2 - v0);
      volume -= base * h;
      momentU -= base * (u * h + u0 * h0 + u1 * h1 + u2 * h2);
      momentV -= base * (v * h + v0 * h0 + v1 * h1 + v2 * h2);
      momentH -= base * (h * h + h0 * h0 + h1 * h1 + h2 * h2);
      area += base;
      areaU += base * u;
      areaV += base * v;
      areaUU += base * (u * u + u0 * u0 + u1 * u1 + u2 * u2);
    }
  }
  return {
    volume: volume / 6, momentU: momentU / 24, momentV: momentV / 24, momentH: momentH / 48,
    area: area / 2, u: areaU / (3 * area), v: areaV / (3 * area), inertia: areaUU / 24 - areaU ** 2 / (18 * area),
  };
}

/** Newton's method on level and trim. It leaves `water` at the balance, and gives the lever and the waterplane's centre. */
function balance(facets, water, { volume, cog: [x, y, z], tolerance }) {
  for (let steps = 0; steps < 50; steps++) {
    const { heel, trim, level } = water;
    const raised = Math.sin(heel) * y + Math.cos(heel) * z;
    const [gu, gh] = [
      Math.cos(trim) * x + Math.sin(trim) * raised,
      Math.cos(trim) * raised - Math.sin(trim) * x - level,
    ];
    const now = integralsOf(facets, water);
    const rise = (volume - now.volume) / now.area;
    const turn =
      (volume * gu - now.momentU - rise * now.area * now.u) / (now.inertia + now.momentH - volume * gh);
    if (Math.abs(rise) + Math.abs(turn) * Math.sqrt((3 * now.inertia) / now.area) < tolerance)
      return { gz: Math.cos(heel) * y - Math.sin(heel) * z - now.momentV / now.volume, centre: now.v };
    water.level += rise - turn * now.u;
    water.trim += turn;
  }
  throw new Error('Plain clipping found no balance');
}

/** Each heel starts from the one before it. `tolerance` is in metres, and `level` a guess at the upright draught. */
export function plainLevers(facets, { level, ...loading }, heels) {
  const water = { heel: 0, trim: 0, level };
  let centre = 0;
  return heels.map((degrees) => {
    const step = (degrees * Math.PI) / 180 - water.heel;
    water.level = water.level * Math.cos(step) + centre * Math.sin(step);
    water.heel += step;
    const found = balance(facets, water, loading);
    centre = found.centre;
    return found.gz;
  });
}
