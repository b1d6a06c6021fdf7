// The little of Electron that this example uses. An application imports it from 'electron'.

interface Size {
  width: number;
  height: number;
}

export interface NativeImage {
  isEmpty(): boolean;
  getSize(): Size;
  toBitmap(): Buffer;
  toPNG(): Buffer;
}

export const { app, nativeImage } = require('electron') as {
  app: { whenReady(): Promise<void>; exit(status: number): void };
  nativeImage: {
    createFromPath(path: string): NativeImage;
    createFromBitmap(pixels: Buffer, size: Size): NativeImage;
  };
};
