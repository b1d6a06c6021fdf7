module.exports = async function chartjsScene(Chart, { logo, tile, loadImage, createCanvas }) {
  const sheet = createCanvas(900, 400);
  const ctx = sheet.getContext('2d');
  const fade = ctx.createLinearGradient(0, 0, 300, 200);
  fade.addColorStop(0, 'red');
  fade.addColorStop(1, 'blue');
  const stripes = ctx.createPattern(await loadImage(tile), 'repeat');
  const image = await loadImage(logo);
  const stamp = createCanvas(12, 12);
  stamp.getContext('2d').fillRect(0, 0, 12, 12);
  Chart.defaults.font.family = 'Noto Sans';

  [
    ['bar', { backgroundColor: fade }, { scales: { y: { grid: { color: fade, lineWidth: 3 } } } }],
    ['line', { pointStyle: [image, stamp, 'star'], fill: true, backgroundColor: stripes }],
    ['doughnut', { backgroundColor: [fade, stripes, 'gold'], borderRadius: 6 }],
    ['radar', { borderColor: fade, borderDash: [6, 3] }],
    ['polarArea', { backgroundColor: [fade, stripes, 'gold'] }],
    [
      'line',
      { pointStyle: image, tension: 0.4 },
      { plugins: { legend: { labels: { usePointStyle: true } } } },
    ],
  ].forEach(([type, style, options], i) => {
    const canvas = createCanvas(300, 200);
    const chart = new Chart(canvas, {
      type,
      data: { labels: ['A', 'B', 'C'], datasets: [{ label: 'Sales', data: [6, 2, 4], ...style }] },
      options: { responsive: false, animation: false, ...options },
    });
    const active = [{ datasetIndex: 0, index: 0 }];
    chart.setActiveElements(active);
    if (i === 0) chart.tooltip.setActiveElements(active, { x: 0, y: 0 });
    chart.update();
    ctx.drawImage(canvas, 300 * (i % 3), 200 * Math.floor(i / 3));
    chart.destroy();
  });
  return sheet.toDataURL();
};
