const { execFileSync } = require('node:child_process');
const path = require('node:path');
const { ROOT, runNode } = require('../support/child');
const { describeWithTool } = require('../support/optional');
const { maxDifference } = require('../support/pixels');
const { tempDir } = require('../support/temp');

describeWithTool('ffmpeg', 'the video overlay', (ffmpeg) => {
  const run = (cwd, ...args) =>
    runNode(
      [
        '--require',
        require.resolve('tsx/cjs'),
        path.join(ROOT, 'examples/video-overlay.ts'),
        ...args,
      ],
      { cwd },
    );

  test('keeps every frame and its colours, and draws over them', () => {
    const cwd = tempDir();
    const convert = (line) =>
      execFileSync(ffmpeg, `-v error ${line}`.split(' '), { cwd, maxBuffer: 1e8 });
    convert('-f lavfi -i color=0x2080c0:s=320x180:r=25:d=0.2 in.y4m');
    expect(run(cwd, 'in.y4m', 'out.mp4')).toMatchObject({ status: 0, stderr: '' });

    const frames = convert('-i out.mp4 -f rawvideo -pix_fmt rgb24 -');
    expect(frames.length).toBe(5 * 1280 * 720 * 3);
    const lastAt = (x, y) => frames.subarray(((4 * 720 + y) * 1280 + x) * 3).subarray(0, 3);
    expect(maxDifference(lastAt(640, 200), [0x20, 0x80, 0xc0])).toBeLessThanOrEqual(5);
    expect(maxDifference(lastAt(420, 600), [11, 43, 64])).toBeLessThanOrEqual(5);
    expect(Math.min(...lastAt(90, 658))).toBeGreaterThan(235);
  });

  test('fails for a file that is not there', () => {
    expect(run(tempDir(), 'absent.mp4', 'out.mp4')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('absent.mp4'),
    });
  });
});
