// How numbers, times and columns are written.

export const count = number => number.toLocaleString('en-US');

export const counted = (number, noun) => `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

/** Six digits, in a form that a filter reads back. Millions are written as such, so that pascals read as megapascals. */
export function shown(number, digits = 6) {
  const rounded = Number(number.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size >= 1e6 && size < 1e12) {
    const power = size < 1e9 ? 6 : 9;
    return `${shown(rounded / 10 ** power, digits)}e${power}`;
  }

  return size !== 0 && (size < 1e-4 || size >= 1e12) ? rounded.toExponential().replace('e+', 'e') : String(rounded);
}

/** In the browser's own zone, which is named, since a schedule may have another. */
export const moment = time => new Date(time).toLocaleString('en-GB', {
  day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit', timeZoneName: 'short',
});

export function bytes(size) {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(size, 1)) / 3));
  return `${shown(size / 1000 ** power, 3)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}

export const unitOf = column => column.unit?.replace(/^m\^2$/, 'm²') ?? '';

/** A unit that takes a sentence to tell, as that of a flaw parameter does, stands only under its column's title. */
export const titleOf = column => (column.unit?.length <= 8 ? `${column.name} (${unitOf(column)})` : column.name);

export const isNumeric = column => column.kind === 'number' || column.kind === 'integer';

export const sentence = text =>
  text.replace(/^[a-z]+(?= )/, word => word[0].toUpperCase() + word.slice(1)).replace(/\.?$/, '.');
