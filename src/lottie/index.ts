export { Animation, type AnimationMarker, type AnimationOptions } from './animation';
