import { BlendMode } from '../../paint/blend-mode';

const MODES = new Map(
  Object.entries({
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
  }),
);

/** One of CSS's blend modes; any other word is `normal`. */
export const blendModeOf = (name = ''): BlendMode => MODES.get(name) ?? BlendMode.SrcOver;
