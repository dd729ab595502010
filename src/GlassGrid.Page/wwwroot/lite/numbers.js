// How numbers are written.

const formats = new Map();

export function digits(value, count = 3) {
  if (value !== 0 && Math.abs(value) < 1e-5) {
    return value.toExponential(count - 1).replace('-', '−');
  }

  if (!formats.has(count)) {
    formats.set(count, new Intl.NumberFormat('en-US', { maximumSignificantDigits: count }));
  }

  return formats.get(count).format(value).replace('-', '−');
}

export function oneIn(probability) {
  return probability > 1e-9 && probability < 0.5 ? `about 1 in ${digits(1 / probability, 2)}` : '';
}

export function percent(share) {
  return share > 0 && share < 0.001 ? '<0.1 %' : `${digits(100 * share, share < 0.01 ? 1 : 3)} %`;
}

/** Round values from 0 up to the limit, about `count` of them. */
export function ticks(limit, count) {
  const power = 10 ** Math.floor(Math.log10(limit / count));
  const step = power * [1, 2, 5, 10].find(factor => factor * power >= limit / count);
  return Array.from({ length: Math.floor(limit / step + 1e-9) + 1 }, (_, index) => index * step);
}
