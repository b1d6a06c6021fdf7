// A host such as GTK or Qt calls setlocale, which has to change nothing.

const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { compile } = require('../support/build');
const { runInChild, runNode } = require('../support/child');
const { debianFont } = require('../support/installed-fonts');
const { describeIf, findTool } = require('../support/optional');
const { tempDir } = require('../support/temp');

/** An addon that sets the locale, and prints at exit what the C library then makes of three things. */
const HOST = `extern "C" {
  char *setlocale(int, const char*), *getenv(const char*);
  int dprintf(int, const char*, ...), toupper(int), isalpha(int);
  void* napi_register_module_v1(void*, void* exports) {
    setlocale(6, getenv("HOST_LOCALE"));
    return exports;
  }
  [[gnu::destructor]] void report() { dprintf(2, "%.1f %d %d", 1.5, toupper('i'), !!isalpha(0xe4)); }
}`;

const FONT = debianFont('truetype/noto/NotoSerif-Regular.ttf');

/** What the broad program leaves out: each thing that a library asks the locale about. */
function localeBound(font) {
  const skia = require('skia-direct');
  const attempt = (make) => {
    try {
      return make();
    } catch (error) {
      return error.message;
    }
  };
  const fontMgr = new skia.FontMgr();
  fontMgr.register(require('node:fs').readFileSync(font));
  const textStyle = { fontFamilies: ['NOTO SERIF'], fontSize: 20 };
  const paragraph = new skia.ParagraphBuilder({ textStyle }, fontMgr)
    .addText('file.name a:b')
    .build();
  const path = skia.Path.FromSVGString('M1.5 2.5L10,20');
  return {
    path: path?.toSVGString(),
    // Whether a full stop ends a word depends on ICU's default language.
    words: [1, 10].map((at) => paragraph.layout(200).getWordBoundary(at)),
    family: fontMgr.matchFamilyStyle('NOTO SERIF')?.getFamilyName(),
    sksl: attempt(() => skia.RuntimeEffect.MakeForShader('half4 main(float2 p) { int i = 1.5; }')),
  };
}

const present = findTool('localedef') && fs.existsSync('/usr/share/i18n') && fs.existsSync(FONT);

describeIf(present, "Debian's locales or fonts-noto-core", 'after setlocale', () => {
  const folder = tempDir();
  const flags = ['--require', path.join(folder, 'host.node')];
  const envFor = (HOST_LOCALE) => ({ HOST_LOCALE, LOCPATH: folder, LC_ALL: 'C' });
  const broad = (locale) =>
    runNode([...flags, 'test/platforms/broad.js', '--skip=heic', `--font=${FONT}`], {
      env: envFor(locale),
    });
  const rest = (locale) => runInChild(localeBound, { args: [FONT], flags, env: envFor(locale) });

  let expected;
  beforeAll(() => {
    compile(HOST, ['-shared', '-fno-builtin', '-o', flags[1]]);
    expected = { broad: broad('C'), rest: rest('C') };
    expect(expected.broad).toMatchObject({ status: 0, stderr: '1.5 73 0' });
    expect(expected.rest).toMatchObject({ path: 'M1.5 2.5L10 20', family: 'Noto Serif' });
  });

  test.each([
    ['de_DE', 'UTF-8', '1,5 73 0'],
    ['tr_TR', 'ISO-8859-9', '1,5 221 1'],
  ])('%s in %s gives the same results, and stays set', (name, charset, report) => {
    const locale = `${name}.${charset}`;
    execFileSync('localedef', ['-i', name, '-f', charset, path.join(folder, locale)]);
    expect(rest(locale)).toEqual(expected.rest);
    expect(broad(locale)).toEqual({ ...expected.broad, stderr: report });
  });
});
