export const OURS = "enumerant";
export const PLAIN = "enumerant, no codegen";
/** The version that `--against` names. */
export const OTHER = "enumerant, other version";
export const HAND = "hand loop";
export const ARRAY = "Array methods";
export const USUAL = "usual way";

export const isOurs = (way: string): boolean => way.startsWith(OURS);
