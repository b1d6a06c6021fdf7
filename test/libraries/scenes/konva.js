/* global Path2D */

module.exports = async function konvaScene(Konva, { logo, tile, loadImage, container }) {
  const stage = new Konva.Stage({ container, width: 600, height: 400 });
  const layer = new Konva.Layer();
  stage.add(layer);
  const cell = (i) => ({ x: 15 + 100 * (i % 6), y: 15 + 100 * Math.floor(i / 6) });
  const box = (i, more) => new Konva.Rect({ ...cell(i), width: 70, height: 70, ...more });
  const font = { fontFamily: 'Noto Sans', fontSize: 20 };
  const image = await loadImage(logo);

  const { Blur, Grayscale, Invert, Pixelate } = Konva.Filters;
  [Blur, Grayscale, Invert, Pixelate, 'sepia(1)'].forEach((filter, i) => {
    const node = new Konva.Image({ ...cell(i), image, width: 64, height: 64, blurRadius: 8 });
    layer.add(node.cache().filters([filter]));
  });
  const clipFunc = () => [new Path2D('M0 0h70L35 70z')];
  const fade = {
    fillLinearGradientEndPoint: { x: 70, y: 0 },
    fillLinearGradientColorStops: [0, 'red', 1, 'blue'],
  };
  const target = box(6, { ...fade, cornerRadius: [20, 0, 20, 0] });
  layer.add(
    new Konva.Group({ ...cell(5), clipFunc }).add(new Konva.Circle({ radius: 70, fill: 'teal' })),
    target,
    box(7, { fillPatternImage: await loadImage(tile), fillPatternScale: { x: 2, y: 2 } }),
    box(8, { fill: 'orange', stroke: 'black', opacity: 0.6, shadowBlur: 8, shadowOffsetX: 5 }),
    new Konva.Path({ ...cell(9), data: 'M0 30a30 30 0 1 1 30 30z', fill: 'purple' }),
    new Konva.Arrow({
      ...cell(10),
      points: [0, 0, 50, 20, 60, 70],
      tension: 0.5,
      stroke: 'black',
      dash: [6, 3],
    }),
    new Konva.Image({
      ...cell(11),
      image,
      crop: { x: 8, y: 8, width: 16, height: 16 },
      cornerRadius: 8,
    }),
    new Konva.Text({
      ...cell(12),
      ...font,
      text: 'Words that wrap here and end',
      width: 80,
      height: 62,
      ellipsis: true,
    }),
    new Konva.Text({
      ...cell(13),
      ...font,
      text: 'Space',
      letterSpacing: 3,
      textDecoration: 'underline',
    }),
    new Konva.Text({
      ...cell(14),
      ...font,
      ...fade,
      text: 'Fade',
      fontSize: 32,
      fillPriority: 'linear-gradient',
    }),
    new Konva.TextPath({
      ...cell(15),
      ...font,
      text: 'On a curve',
      data: 'M0 60Q45 -20 90 60',
      fill: 'black',
    }),
    new Konva.Image({ ...cell(16), image: await target.toImage() }),
    Konva.Node.create(box(17, { fill: 'green', rotation: 10 }).toJSON()),
  );
  layer.add(new Konva.Transformer({ nodes: [target] }));
  layer.draw();
  if (stage.getIntersection({ x: 150, y: 150 })?.fillPatternScaleX() !== 2)
    throw new Error('No hit');
  return stage.toDataURL();
};
