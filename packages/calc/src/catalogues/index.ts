export { bearingCatalogue, type BearingPart, findBearing } from './bearings';
export * from './chains';
export * from './motors';
export * from './steels';
export * from './wording';
