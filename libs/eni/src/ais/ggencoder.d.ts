declare module 'ggencoder/lib/GG-AisDecode.js' {
  /** One decoded sentence. Only the members that Inland AIS needs are declared. */
  export default class AisDecode {
    constructor(sentence: string);
    aistype: number;
    mmsi: string;
    dac?: number;
    fid?: number;
    ENI: string;
    length: number;
    width: number;
    draught: number;
    shiptypeERI: number;
    GetInt(start: number, width: number): number;
  }
}
