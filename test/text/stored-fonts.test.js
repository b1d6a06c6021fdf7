// Stored pictures and blobs hold only the glyphs that they draw, and draw the same.

const sk = require('skia-direct');
const { DEJAVU, INTER, NOTO_CJK, arimo, describeWithNoto, noto } = require('../support/fonts');
const { rgba } = require('../support/pixels');

const { Font, FontHinting, Paint, Picture, TextBlob, Typeface } = sk;
const ink = new Paint({ antiAlias: true });

function record(draw) {
  const recorder = new sk.PictureRecorder();
  draw(recorder.beginRecording(200, 100));
  return recorder.finishRecordingAsPicture();
}

function pixelsOf(picture, scale) {
  const surface = sk.Surface.MakeRasterN32Premul(200, 100);
  surface.getCanvas().scale(scale, scale);
  surface.getCanvas().drawPicture(picture);
  return Buffer.from(rgba(surface));
}

/** Gives how many kilobytes it took. */
function expectSameWhenStored(picture) {
  const bytes = picture.serialize();
  const again = Picture.MakeFromData(Picture.MakeFromData(bytes).serialize());
  for (const scale of [1, 1.7]) {
    expect(pixelsOf(picture, scale).some((value) => value > 0)).toBe(true);
    expect(pixelsOf(again, scale).equals(pixelsOf(picture, scale))).toBe(true);
  }
  return bytes.length / 1000;
}

const writing =
  (text, typeface, hinting = FontHinting.Normal) =>
  (canvas) => {
    const font = new Font(typeface, 15);
    font.setHinting(hinting);
    canvas.drawString(text, 5, 30, font, ink);
  };

describeWithNoto('stored fonts', () => {
  test('Latin, Chinese and an emoji take kilobytes', () => {
    const builder = new sk.ParagraphBuilder({ textStyle: { fontSize: 24, color: 'black' } });
    builder.addText('Hi 你好 😀');
    const paragraph = builder.build();
    paragraph.layout(200);
    expect(
      expectSameWhenStored(record((canvas) => canvas.drawParagraph(paragraph, 0, 0))),
    ).toBeLessThan(250);
  });

  const heavy = () =>
    Typeface.MakeFromFile(INTER).makeClone({ coordinates: [{ axis: 'wght', value: 850 }] });
  describe.each(['None', 'Slight', 'Normal'])('with hinting %s', (hinting) => {
    test.each([
      ['TrueType', 'Größe Жук', () => Typeface.MakeFromFile(DEJAVU), 200],
      ['Thai', 'ภาษา', () => Typeface.MakeFromFile(noto('NotoSansThai-Regular')), 40],
      ['a later font of a collection', '骨直', () => Typeface.MakeFromFile(NOTO_CJK, 2), 500],
      ['WOFF', 'Hello', () => Typeface.MakeFromFile(arimo()), 40],
      ['an instance of a variable font', 'Heavy', heavy, 60],
    ])('%s', (_, text, load, kilobytes) => {
      expect(
        expectSameWhenStored(record(writing(text, load(), FontHinting[hinting]))),
      ).toBeLessThan(kilobytes);
    });
  });

  test('the glyphs of inner pictures, shaders and filters are all there', () => {
    const typeface = Typeface.MakeFromFile(NOTO_CJK);
    const inner = (text) =>
      record((canvas) => [0, 1].forEach(() => writing(text, typeface)(canvas)));
    const { Repeat } = sk.TileMode;
    const picture = record((canvas) => {
      writing('一', typeface)(canvas);
      canvas.translate(20, 0);
      canvas.drawPicture(inner('丁'));
      canvas.translate(20, 0);
      canvas.drawPaint(
        new Paint().setShader(inner('七').makeShader(Repeat, Repeat, sk.FilterMode.Linear)),
      );
      canvas.translate(20, 0);
      canvas.drawPaint(new Paint().setImageFilter(sk.ImageFilter.MakePicture(inner('万'))));
    });
    expect(expectSameWhenStored(picture)).toBeLessThan(1000);
  });

  test("a blob keeps its typeface's name and style", () => {
    const typeface = Typeface.MakeFromFile(NOTO_CJK, 1);
    const blob = TextBlob.MakeFromString('你好', new Font(typeface, 20));
    const bytes = blob.serialize();
    const [before, after] = [blob, TextBlob.Deserialize(bytes)].map((each) =>
      record((canvas) => canvas.drawTextBlob(each, 5, 30, ink)),
    );
    expect(bytes.length).toBeLessThan(200_000);
    expect(pixelsOf(after, 1).equals(pixelsOf(before, 1))).toBe(true);
    let stored;
    after.serialize({ fTypefaceProc: (each) => void (stored = each) });
    expect([stored.getFamilyName(), stored.fontStyle()]).toEqual([
      typeface.getFamilyName(),
      typeface.fontStyle(),
    ]);
  });
});
