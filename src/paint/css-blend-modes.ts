import { BlendMode } from './blend-mode';

/** The blend modes that `mix-blend-mode` and `globalCompositeOperation` share, by name. */
export const CSS_BLEND_MODES = {
  multiply: BlendMode.Multiply,
  screen: BlendMode.Screen,
  overlay: BlendMode.Overlay,
  darken: BlendMode.Darken,
  lighten: BlendMode.Lighten,
  'color-dodge': BlendMode.ColorDodge,
  'color-burn': BlendMode.ColorBurn,
  'hard-light': BlendMode.HardLight,
  'soft-light': BlendMode.SoftLight,
  difference: BlendMode.Difference,
  exclusion: BlendMode.Exclusion,
  hue: BlendMode.Hue,
  saturation: BlendMode.Saturation,
  color: BlendMode.Color,
  luminosity: BlendMode.Luminosity,
  'plus-lighter': BlendMode.Plus,
};

/** Any other word is `normal`. */
export const blendModeOf = (name = ''): BlendMode =>
  Object.hasOwn(CSS_BLEND_MODES, name)
    ? CSS_BLEND_MODES[name as keyof typeof CSS_BLEND_MODES]
    : BlendMode.SrcOver;
