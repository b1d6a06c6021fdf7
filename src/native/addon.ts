import { hooks } from './hooks';
import { loadAddon } from './load';

export const addon = loadAddon() as {
  connect(withHooks: typeof hooks): void;
  group(name: string): unknown;
  declarations(): Record<string, string>;
};

addon.connect(hooks);

/** The native functions of one group; src/native/generated gives them their types. */
export const loadGroup = (name: string): unknown => addon.group(name);
