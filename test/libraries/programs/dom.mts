// With the DOM's types, which libraries are written in, our objects need no cast.

import { Chart } from 'chart.js';
import { init } from 'echarts';
import { Image, createCanvas, loadImage } from 'canvas';

const canvas: HTMLCanvasElement = createCanvas(1, 1);
const ctx: CanvasRenderingContext2D = createCanvas(1, 1).getContext('2d');
ctx.drawImage(canvas, 0, 0);
ctx.drawImage(await loadImage('logo.png'), 0, 0);
ctx.createPattern(new Image(), 'repeat');

const own = createCanvas(1, 1);
const backgroundColor = own.getContext('2d').createLinearGradient(0, 0, 1, 1);
const datasets = [{ data: [1], backgroundColor }];
new Chart(own, { type: 'bar', data: { datasets } });
new Chart(own.getContext('2d'), { type: 'bar', data: { datasets } });
init(own);
