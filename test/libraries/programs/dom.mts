// With the DOM's types, which libraries are written in, our objects need no cast.

import { Image, createCanvas, loadImage } from 'canvas';

const canvas: HTMLCanvasElement = createCanvas(1, 1);
const ctx: CanvasRenderingContext2D = createCanvas(1, 1).getContext('2d');
ctx.drawImage(canvas, 0, 0);
ctx.drawImage(await loadImage('logo.png'), 0, 0);
ctx.createPattern(new Image(), 'repeat');
