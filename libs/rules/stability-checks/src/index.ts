export * from './annexes';
export * from './hull-fit';
export * from './judge';
export * from './stability-rule';
