module.exports = async function fabricScene(fabric, { logo, tile }) {
  const { Circle, FabricImage, Gradient, Group, IText, Path, Pattern, Rect, Textbox } = fabric;
  // Fabric's defaults for these two differ between Node and browsers.
  fabric.config.enableGLFiltering = false;
  fabric.FabricObject.ownDefaults.objectCaching = true;
  const canvas = new fabric.Canvas(undefined, {
    width: 600,
    height: 400,
    backgroundColor: 'white',
  });
  const cell = (i) => ({ left: 50 + 100 * (i % 6), top: 50 + 100 * Math.floor(i / 6) });
  const box = (i, more) => new Rect({ ...cell(i), width: 70, height: 70, ...more });
  const font = { fontFamily: 'Noto Sans', fontSize: 20 };
  const colorStops = ['red', 'blue'].map((color, offset) => ({ color, offset }));
  const fade = new Gradient({ coords: { x2: 70 }, colorStops });
  const source = await fabric.util.loadImage(tile);

  const { Blur, Grayscale, HueRotation, Pixelate, BlendImage, Resize } = fabric.filters;
  const filters = [
    new Grayscale(),
    new HueRotation({ rotation: 0.5 }),
    new Pixelate({ blocksize: 12 }),
    new BlendImage({ image: await FabricImage.fromURL(tile), mode: 'multiply' }),
    new Resize({ scaleX: 0.5, scaleY: 0.5, resizeType: 'hermite' }),
    new Blur({ blur: 0.5 }),
  ];
  for (const [i, filter] of filters.entries()) {
    const image = await FabricImage.fromURL(logo, {}, { ...cell(i), scaleX: 2, scaleY: 2 });
    image.filters.push(filter);
    image.applyFilters();
    canvas.add(image);
  }

  const { objects } = await fabric.loadSVGFromString(`<svg xmlns="http://www.w3.org/2000/svg">
    <radialGradient id="g"><stop stop-color="gold"/><stop offset="1" stop-color="teal"/></radialGradient>
    <clipPath id="c"><path d="M0 0h80L40 80z"/></clipPath>
    <circle cx="40" cy="40" r="38" fill="url(#g)" clip-path="url(#c)"/>
    <image href="${logo}" width="20" height="20"/></svg>`);
  const edited = new IText('Hello', { ...cell(13), ...font, underline: true, charSpacing: 50 });
  canvas.add(
    box(6, { fill: fade, rx: 12, angle: 20 }),
    box(7, { fill: new Pattern({ source }), stroke: fade, strokeWidth: 6 }),
    box(8, { fill: 'orange', shadow: new fabric.Shadow('4px 4px 8px black') }),
    box(9, { fill: 'green', clipPath: new Circle({ radius: 25, inverted: true }) }),
    box(10, { fill: '', stroke: 'black', strokeDashArray: [8, 4], skewX: 15 }),
    new Group(objects, cell(11)),
    new Textbox('Words that wrap here', { ...cell(12), ...font, width: 90, textAlign: 'center' }),
    edited,
    new IText('Fade', { ...cell(14), ...font, fontSize: 36, fontWeight: 'bold', fill: fade }),
    new IText('On a curve', {
      ...cell(15),
      ...font,
      path: new Path('M0 40Q50 -30 100 40', { fill: '' }),
    }),
    new IText('שלום', { ...cell(16), ...font, direction: 'rtl', textAlign: 'right' }),
    box(17, { fill: 'blue', opacity: 0.5, globalCompositeOperation: 'difference' }),
  );
  edited.insertChars('ish', undefined, 5);
  edited.setSelectionStyles({ fill: 'red' }, 5, 8);
  edited.removeChars(0, 1);
  canvas.add((await FabricImage.fromURL(canvas.item(6).toDataURL())).set(cell(18)));
  canvas.add(canvas.item(8).cloneAsImage({}).set(cell(19)));

  await canvas.loadFromJSON(JSON.stringify(canvas));
  return canvas.toDataURL();
};
