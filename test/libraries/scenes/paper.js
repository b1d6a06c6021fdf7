module.exports = async function paperScene(paper, { logo }) {
  paper.setup(new paper.Size(600, 200));
  const { Group, Path, PointText, Raster } = paper;
  const cell = (i) => [50 + 100 * (i % 6), 50 + 100 * Math.floor(i / 6)];
  const disc = (i, more) => new Path.Circle({ center: cell(i), radius: 40, ...more });

  const raster = new Raster({ source: logo, position: cell(0) });
  await new Promise((resolve, reject) => raster.on({ load: resolve, error: reject }));
  raster.scale(2).setPixel(4, 4, 'black');
  disc(1, { fillColor: raster.getAverageColor() });
  const gradient = { stops: ['gold', 'teal'], radial: true };
  disc(2, { fillColor: { gradient, origin: cell(2), destination: [290, 50] } });
  disc(3, { fillColor: 'orange', shadowColor: 'black', shadowBlur: 8, shadowOffset: [4, 4] });
  disc(4, { strokeColor: 'black', strokeWidth: 4, dashArray: [10, 6], strokeCap: 'round' });
  const star = new Path.Star(cell(5), 5, 20, 45);
  new Group({ children: [star, disc(5, { fillColor: 'purple' })], clipped: true, opacity: 0.7 });
  for (const [i, blendMode] of ['multiply', 'subtract'].entries()) {
    disc(6 + i, { fillColor: 'yellow' });
    disc(6 + i, { fillColor: 'cyan', blendMode }).translate([8, 8]);
  }
  const text = { content: 'Two\nlines', fontFamily: 'Noto Sans', fontSize: 24 };
  new PointText({ ...text, point: cell(8), justification: 'center' });
  disc(9, { fillColor: 'green', insert: false }).rasterize({ insert: false }).addTo(paper.project);
  paper.project.importSVG(
    '<svg xmlns="http://www.w3.org/2000/svg"><path d="M410 110h80l-40 80z" fill="navy"/></svg>',
  );
  paper.view.update();
  return paper.view.element.toDataURL();
};
