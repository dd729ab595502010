// The state is the keys of a sweep as they were typed, with `units` and `overlay`. Each function here gives a new one.

export const glassKeys = ['nominal_thickness', 'glazing', 'thickness'];

const firstLite = {
  si: { long: '2400 mm', short: '1500 mm', nominal_thickness: '6 mm', load: '1.5 kPa' },
  us: { long: '96 in', short: '60 in', nominal_thickness: '6 mm', load: '30 psf' },
};

const firstGlass = { nominal_thickness: '6 mm', glazing: '6 mm + 12 mm gap + 6 mm', thickness: '5.56 mm' };

export const unitsOf = state => (state.units === 'us' ? 'us' : 'si');

export const glassOf = state => glassKeys.find(key => key in state);

export function stateFrom(address) {
  const given = Object.fromEntries([...address].map(([key, text]) => [key.replaceAll('-', '_'), text]));
  const first = firstLite[unitsOf(given)];
  const namesLite = [...glassKeys, 'load', 'probability', 'history'].some(key => key in given);
  return { ...(namesLite ? { long: first.long, short: first.short } : first), ...given };
}

export function unknownOf(state) {
  if (!glassOf(state)) {
    return 'thickness';
  }

  return 'load' in state || 'history' in state ? 'probability' : 'load';
}

function without(state, ...keys) {
  return Object.fromEntries(Object.entries(state).filter(([key]) => !keys.includes(key)));
}

/** `earlier` holds the last text of each key, so that a key that comes back is as it was. */
export function solvingFor(unknown, state, earlier) {
  const usual = { ...firstLite[unitsOf(state)], probability: '0.008', ...earlier };
  const glass = glassOf(state) ?? 'nominal_thickness';
  const all = { [glass]: usual[glass], probability: usual.probability, ...state };
  if (!('history' in state)) {
    all.load ??= usual.load;
  }

  const dropped = { probability: ['probability', 'beside'], load: ['load', 'history'], thickness: [...glassKeys, 'beside'] };
  return without(all, ...dropped[unknown]);
}

export function withGlassAs(key, state, earlier) {
  return { ...without(state, ...glassKeys), [key]: earlier[key] ?? firstGlass[key] };
}

/** An optional key that is emptied is left out. A history takes the place of the load and its duration. */
export function withText(key, text, state, earlier) {
  const isNeeded = ['long', 'short', 'load', 'probability', ...glassKeys].includes(key);
  const next = text === '' && !isNeeded ? without(state, key) : { ...state, [key]: text };
  if (key !== 'history') {
    return next;
  }

  return text === '' ? solvingFor(unknownOf(state), next, earlier) : without(next, 'load', 'duration');
}

/** Writes the numbers that the server has restated, in the symbols of their system. */
export function restated(state, given, symbols) {
  const texts = Object.entries(symbols)
    .filter(([key]) => key in given)
    .map(([key, symbol]) => [key, `${Number(given[key].toPrecision(5))} ${symbol}`]);
  return { ...state, ...Object.fromEntries(texts) };
}
