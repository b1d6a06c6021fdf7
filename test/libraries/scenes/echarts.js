module.exports = async function echartsScene(echarts, { logo, tile, loadImage, createCanvas }) {
  const sheet = createCanvas(900, 400);
  const image = await loadImage(tile);
  const stamp = createCanvas(8, 8);
  stamp.getContext('2d').fillRect(0, 0, 4, 4);
  const colorStops = ['red', 'blue'].map((color, offset) => ({ color, offset }));
  const fills = [{ image }, { image: stamp }, { type: 'linear', y2: 1, colorStops }];
  const data = fills.map((color, i) => ({ value: 6 - i, name: 'ABC'[i], itemStyle: { color } }));
  const axes = { xAxis: { data: ['A', 'B', 'C'] }, yAxis: {}, grid: { top: 20, bottom: 30 } };
  const rich = { logo: { backgroundColor: { image: await loadImage(logo) }, height: 16 } };

  [
    {
      ...axes,
      series: { type: 'bar', data, label: { show: true, formatter: '{logo|} {c}', rich } },
    },
    { aria: { enabled: true, decal: { show: true } }, series: { type: 'pie', data: [3, 2, 1] } },
    {
      ...axes,
      series: {
        type: 'line',
        data: [3, 6, 2],
        smooth: true,
        areaStyle: { color: fills[2] },
        lineStyle: { shadowBlur: 6, shadowColor: 'black' },
      },
    },
    { series: { type: 'gauge', radius: '95%', splitNumber: 4, data: [40] } },
    {
      ...axes,
      series: {
        type: 'pictorialBar',
        data: [3, 6, 2],
        symbol: 'path://M0 9L5 0L10 9z',
        symbolRepeat: true,
        symbolClip: true,
        symbolSize: 20,
      },
    },
    { series: { type: 'treemap', data, label: { show: false }, breadcrumb: { show: false } } },
  ].forEach((option, i) => {
    const canvas = createCanvas(300, 200);
    const chart = echarts.init(canvas, null, { width: 300, height: 200 });
    chart.setOption({ animation: false, textStyle: { fontFamily: 'Noto Sans' }, ...option });
    sheet.getContext('2d').drawImage(canvas, 300 * (i % 3), 200 * Math.floor(i / 3));
    chart.dispose();
  });
  return sheet.toDataURL();
};
