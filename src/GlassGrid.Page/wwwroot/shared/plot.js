// uPlot in the page's style.
import uPlot from '../vendor/uplot/uPlot.esm.js';

export { uPlot };

/** Okabe and Ito's colours, which stay apart for those who confuse red and green. */
export const seriesColours = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];

const font = '12px system-ui, sans-serif';

export function axis(options = {}) {
  return {
    stroke: '#55626e',
    font,
    labelFont: font,
    labelSize: 20,
    grid: { stroke: '#e8ecf0', width: 1 },
    ticks: { show: false },
    ...options,
  };
}

/** A plot that keeps to the width of its holder. */
export function fittedPlot(holder, options, data) {
  const plot = new uPlot({ width: holder.clientWidth || 300, height: 300, ...options }, data, holder);
  const watcher = new ResizeObserver(() => {
    if (holder.clientWidth > 0 && holder.clientWidth !== plot.width) {
      plot.setSize({ width: holder.clientWidth, height: plot.height });
    }
  });
  watcher.observe(holder);
  (plot.hooks.destroy ??= []).push(() => watcher.disconnect());
  return plot;
}
