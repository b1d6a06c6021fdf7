// Readers for geometry arguments. Each takes `(value, name)`, returns the value itself if it is
// already of the class, and throws an argument error that mentions `name` if it cannot be one.
export { toM44 } from './m44';
export { toMatrix } from './matrix';
export { pointOrXY, pointsOf, toCoordinates, toIPoint, toPoint } from './point';
export { toPoint3 } from './point3';
export { toIRect, toRect } from './rect';
export { toRRect } from './rrect';
export { toRSXform } from './rsxform';
export { toISize, toSize } from './size';
