// Colour scales whose lightness changes evenly, so that they read the same in grey and to colour-blind eyes.

const levels = 256;

function scale(stops) {
  const channels = stops.map(stop => [1, 3, 5].map(at => parseInt(stop.slice(at, at + 2), 16)));
  const table = new Uint8ClampedArray(4 * levels).fill(255);
  for (let level = 0; level < levels; level++) {
    const place = (level / (levels - 1)) * (stops.length - 1);
    const below = Math.min(Math.floor(place), stops.length - 2);
    channels[below].forEach((low, channel) => {
      table[4 * level + channel] = low + (place - below) * (channels[below + 1][channel] - low);
    });
  }

  const pixels = new Uint32Array(table.buffer);
  return {
    gradient: `linear-gradient(to right, ${stops.join(', ')})`,
    pixelAt: share => pixels[Math.round(Math.min(1, Math.max(0, share)) * (levels - 1))],
  };
}

export const viridis = scale(
  ['#440154', '#472d7b', '#3b528b', '#2c728e', '#21918c', '#28ae80', '#5ec962', '#addc30', '#fde725']);

/** Magma from its light end, so that glass without risk is pale. */
export const magma = scale(['#fcfdbf', '#fec287', '#fb8861', '#e55064', '#b5367a', '#812581', '#4f127b', '#1c1044']);
