export * from './brute-force';
export * from './cases';
export * from './small-markets';
