const fs = require('node:fs');
const path = require('node:path');
const { Pdf, describeWithReaders, readWithPdfJs } = require('../pdf/readers');
const { runNode } = require('../support/child');
const { tempDir } = require('../support/temp');

describeWithReaders('the example of a report', () => {
  test('has charts as vectors, and a link to a table with a row for each day', () => {
    const file = path.join(tempDir(), 'report.pdf');
    const { status, stderr } = runNode(['--import', 'tsx', 'examples/report.ts', file]);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    const pdf = new Pdf(fs.readFileSync(file));
    const [{ pages }] = readWithPdfJs([pdf]);
    expect([pages.length, pages[0].links[0].page, pdf.images()]).toEqual([3, 2, []]);
    expect(pages[0].text.match(/Solar/g)).toHaveLength(2);
    const rows = [...pdf.text('-layout').matchAll(/2025-\d\d-\d\d +(\d+) +(\d+) +([\d,]+)/g)];
    expect(rows).toHaveLength(61);
    for (const [, wind, solar, both] of rows) expect(+wind + +solar).toBe(+both.replace(',', ''));
  });
});
