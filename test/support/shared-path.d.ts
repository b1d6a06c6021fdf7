/** The path of a file in ../shared, or in the folder that `SKIA_DIRECT_SHARED` names. */
export function sharedPath(...parts: string[]): string;
