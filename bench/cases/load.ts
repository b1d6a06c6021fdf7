import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { type Contender, defineSuite, US } from '../harness';

/** Times a `require` in a new process, leaving out the start of Node itself. */
const requiring =
  (name: string): Contender =>
  () => {
    const script = `const start = performance.now();
      require('${name}');
      console.log(String(performance.now() - start));`;
    const options = { cwd: path.join(__dirname, '../..'), encoding: 'utf8' } as const;
    return {
      selfTimed: true,
      run: () => Number(execFileSync(process.execPath, ['-e', script], options)),
    };
  };

const PACKAGES = [US, '@napi-rs/canvas', 'skia-canvas', 'sharp'];

export default defineSuite({
  title: 'Loading',
  cases: [
    {
      name: 'require',
      contenders: Object.fromEntries(PACKAGES.map((name) => [name, requiring(name)])),
      equivalence: false,
      targets: [{ against: '@napi-rs/canvas', atMost: 0.5 }],
    },
  ],
});
