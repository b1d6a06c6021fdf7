// The program that webpack bundles.

const { createCanvas } = require('canvas');
const { Image } = require('skia-direct');

const ctx = createCanvas(4, 4).getContext('2d');
ctx.fillStyle = 'teal';
ctx.fillRect(0, 0, 4, 4);
ctx.drawImage(Image.decode(ctx.canvas.toBuffer()), 0, 0);
console.log(ctx.getImageData(0, 0, 1, 1).data.join(), ctx.measureText('Hi').width > 0);
