// An entry of its own, so that only the verbs that read AIS load the decoder.
export * from './compare';
export * from './decode';
