export type { ThumbnailFit, ThumbnailFormat, ThumbnailOptions, ThumbnailPosition } from './options';
export { type Thumbnail, thumbnail, thumbnailAsync } from './thumbnail';
