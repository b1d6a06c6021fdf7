// What a bundle for browsers gets: node-canvas's three portable functions, on the browser's canvas.
/* global document, Image, ImageData */

exports.createCanvas = (width = 300, height = 150) => {
  const canvas = document.createElement('canvas');
  canvas.width = width;
  canvas.height = height;
  return canvas;
};

exports.createImageData = (...args) => new ImageData(...args);

exports.loadImage = async (src, attributes) => {
  const image = Object.assign(new Image(), attributes, { src });
  await image.decode();
  return image;
};
