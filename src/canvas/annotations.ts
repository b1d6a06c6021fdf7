/** The keys of `drawAnnotation` that a PDF understands. binding/pdf/document.cpp reads them. */
export const ANNOTATION = {
  url: 'SkAnnotationKey_URL',
  destination: 'SkAnnotationKey_Define_Named_Dest',
  linkToDestination: 'SkAnnotationKey_Link_Named_Dest',
  /** Ours. Its value is three whole numbers: the page, from 1, and x and y on it. */
  linkToPage: 'LinkToPage',
} as const;

/** An annotation's value ends at a zero byte, which must not cut a user's text short. */
export const annotationText = (text: string): string => text.replaceAll('\0', '\ufffd');
