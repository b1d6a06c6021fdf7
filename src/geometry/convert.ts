// Readers for geometry arguments. Each takes `(value, name)` and throws an argument error that
// mentions `name` if it cannot be one. A Point, an RRect or a matrix comes back as it is, and the
// others as copies. The `store` functions fill in a caller's value.
export { toM44 } from './m44';
export { toMatrix } from './matrix';
export { pointOrXY, pointsOf, storePoints, toCoordinates, toIPoint, toPoint } from './point';
export { toPoint3 } from './point3';
export { floatEdges, intEdges, storeRect, toIRect, toRect } from './rect';
export { toRRect } from './rrect';
export { toRSXform } from './rsxform';
export { toISize, toSize } from './size';
