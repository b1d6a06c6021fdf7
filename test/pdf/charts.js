// Charts by the real libraries. Each is given a function that makes canvases, and gives its canvas.

const { Chart } = require('chart.js/auto');
const echarts = require('echarts');
const { createCanvas } = require('skia-direct/canvas');

const [WIDTH, HEIGHT] = [480, 300];
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun'];
const VALUES = [12, 19, 34, 28, 41, 37];

const chartjs = (describe) => (create) => {
  const canvas = create(WIDTH, HEIGHT);
  const options = { responsive: false, animation: false };
  new Chart(canvas, { ...describe(canvas.getContext('2d')), options });
  return canvas;
};

/** Disposing a chart clears its canvas, but one that is left keeps the process running. */
const byEcharts = (option) => (create) => {
  echarts.setPlatformAPI({ createCanvas: () => createCanvas() });
  const canvas = create(WIDTH, HEIGHT);
  const chart = echarts.init(canvas);
  chart.setOption({ animation: false, backgroundColor: '#fafafa', ...option });
  const file = canvas.toBuffer();
  chart.dispose();
  return { toBuffer: () => file };
};

const CHARTS = {
  'Chart.js: bars under a fading, dashed line': chartjs((ctx) => {
    const fade = ctx.createLinearGradient(0, 30, 0, HEIGHT);
    fade.addColorStop(0, '#f9731699');
    fade.addColorStop(1, '#f9731600');
    const line = { type: 'line', borderDash: [8, 4], borderColor: '#f97316', tension: 0.4 };
    const datasets = [
      { ...line, label: 'Forecast', data: VALUES.toReversed(), backgroundColor: fade, fill: true },
      { type: 'bar', label: 'Orders', data: VALUES, backgroundColor: '#2563eb', borderRadius: 6 },
    ];
    return { data: { labels: MONTHS, datasets } };
  }),
  'Chart.js: a radar': chartjs(() => ({
    type: 'radar',
    data: { labels: MONTHS, datasets: [{ label: 'Orders', data: VALUES }] },
  })),
  'ECharts: a smooth area with outlined labels': byEcharts({
    xAxis: { type: 'category', data: MONTHS, axisLabel: { rotate: 40 } },
    yAxis: {},
    series: {
      ...{ type: 'line', smooth: true, data: VALUES },
      label: { show: true, textBorderColor: 'white', textBorderWidth: 3 },
      areaStyle: {
        color: new echarts.graphic.LinearGradient(0, 0, 0, 1, [
          { offset: 0, color: '#16a34a' },
          { offset: 1, color: '#16a34a00' },
        ]),
      },
    },
  }),
  'ECharts: a pie': byEcharts({
    legend: {},
    series: {
      type: 'pie',
      radius: ['30%', '60%'],
      data: VALUES.map((value, i) => ({ value, name: MONTHS[i] })),
    },
  }),
};

module.exports = { CHARTS };
