/** Yjs's helpers name `Buffer` in their branch for Node.js, for which Next.js would send every browser 7 kB of polyfill. */
export const Buffer = undefined;
