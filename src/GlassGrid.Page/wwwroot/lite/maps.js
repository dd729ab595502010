// Maps of each surface. All surfaces share one scale, so that they can be compared.
import { html } from '../shared/dom.js';
import { magma, viridis } from './colours.js';
import { digits, percent, ticks } from './numbers.js';

/** For each pixel along a side, the grid point before it and how far it lies towards the next. */
function places(grid, pixels) {
  return Array.from({ length: pixels }, (_, pixel) => {
    const share = (pixel + 0.5) / pixels;
    const before = grid.findLastIndex(point => point <= share);
    return { before, towards: (share - grid[before]) / (grid[before + 1] - grid[before]) };
  });
}

function paint(values, maps, colours, top) {
  const width = maps.surfaces.length > 2 ? 200 : 280;
  const image = new ImageData(width, Math.round(width / maps.aspect_ratio));
  const pixels = new Uint32Array(image.data.buffer);
  const columns = places(maps.along_long, width);
  const stride = maps.along_long.length;
  let next = 0;
  for (const row of places(maps.along_short, image.height).reverse()) {
    const between = index => values[index] + row.towards * (values[index + stride] - values[index]);
    const line = maps.along_long.map((_, column) => between(row.before * stride + column) / top);
    for (const { before, towards } of columns) {
      pixels[next++] = colours.pixelAt(line[before] + towards * (line[before + 1] - line[before]));
    }
  }

  const held = Object.keys(maps.held).filter(edge => maps.held[edge]).map(edge => `held-${edge}`);
  const canvas = html('canvas', { width, height: image.height, role: 'img', class: held.join(' ') });
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas;
}

function legend(colours, top, unit) {
  const bar = html('div', { class: 'bar' }, ticks(top, 4).map(value => {
    const mark = html('span', {}, digits(value));
    mark.style.left = `${(100 * value) / top}%`;
    return mark;
  }));
  bar.style.background = colours.gradient;
  return html('div', { class: 'legend', role: 'img', 'aria-label': `Colours from 0 to ${digits(top)} ${unit}` }, bar, unit);
}

function createPanel(title) {
  const caption = html('p', { class: 'caption' });
  const body = html('div');
  return {
    element: html('section', { class: 'card maps' }, html('h2', {}, title), caption, body),
    clear(reason) {
      caption.textContent = reason;
      body.replaceChildren();
    },
    draw(maps, { words, valuesOf, noteOf, colours, top, unit }) {
      const figures = maps.surfaces.map(surface => {
        const canvas = paint(valuesOf(surface), maps, colours, top);
        canvas.ariaLabel = `${title}, surface ${surface.surface}`;
        const name = html('span', {}, html('b', {}, surface.surface), ` ${surface.faces}`);
        return html('figure', {}, canvas, html('figcaption', {}, name, html('span', {}, noteOf(surface))));
      });
      caption.textContent = words;
      body.replaceChildren(html('div', { class: 'surfaces' }, figures), legend(colours, top, unit));
    },
  };
}

export function createMaps() {
  const stress = createPanel('Stress on each surface');
  const origins = createPanel('Where it would break');
  return {
    elements: [stress.element, origins.element],
    draw({ maps }) {
      if (!maps) {
        stress.clear('There is no result to draw.');
        origins.clear('There is no result to draw.');
        return;
      }

      stress.draw(maps, {
        words: 'Largest tension from the load, and its peak. Dark edges are held.',
        valuesOf: surface => surface.stress,
        noteOf: surface => `${digits(surface.peak_stress)} ${maps.stress_unit}`,
        colours: viridis,
        top: Math.max(...maps.surfaces.map(surface => surface.peak_stress)) || 1,
        unit: maps.stress_unit,
      });
      if (!maps.surfaces[0].origins) {
        origins.clear('This map needs a constant load that puts some glass in net tension.');
        return;
      }

      origins.draw(maps, {
        words: 'Risk per area, and each surface’s share of the whole.',
        valuesOf: surface => surface.origins,
        noteOf: surface => percent(surface.risk_share),
        colours: magma,
        top: Math.max(...maps.surfaces.map(surface => Math.max(...surface.origins))) || 1,
        unit: '× an even spread',
      });
    },
  };
}
