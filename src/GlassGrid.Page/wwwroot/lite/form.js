// Lays out the fields, and keeps them in step with the state.
import { html } from '../shared/dom.js';
import { choiceField, longTextField, numberField, segmented, textField } from './fields.js';
import { glassKeys, glassOf, unitsOf, unknownOf } from './state.js';

/** A slider's least, most and step, in the unit that the field shows. */
export const sideRanges = { si: [200, 6000, 10], us: [8, 240, 0.5] };
const loadRanges = { si: [-8, 8, 0.05], us: [-160, 160, 1] };
const exponentRanges = { si: [-4, -0.3, 0.05], us: [-4, -0.3, 0.05] };

const makeUps = [
  '6 mm + 12 mm gap + 6 mm', '4 mm + 0.76 mm pvb + 4 mm', '6 mm HS', '6 mm FT',
  '6 mm HS + 12 mm gap + 4 mm + 0.76 mm pvb + 4 mm', '4 mm + 12 mm gap + 4 mm + 12 mm gap + 4 mm',
];

function mainFields(keys, change) {
  const make = (kind, key, label, options) => [key, kind(key, label, text => change(key, text), options)];
  const menu = key => ({ choices: keys.get(key).choices, usual: keys.get(key).default });
  return new Map([
    make(numberField, 'long', 'Long side', { ranges: sideRanges }),
    make(numberField, 'short', 'Short side', { ranges: sideRanges }),
    make(choiceField, 'supports', 'Edges', { ...menu('supports'), isWide: true }),
    make(choiceField, 'nominal_thickness', 'Thickness', menu('nominal_thickness')),
    make(longTextField, 'glazing', 'Layers, from the outside in', makeUps),
    make(numberField, 'thickness', 'True thickness'),
    make(numberField, 'rcss', 'Prestress (RCSS)', { placeholder: 'set’s own' }),
    make(numberField, 'load', 'Load (suction is −)', { ranges: loadRanges }),
    make(numberField, 'probability', 'Probability', { ranges: exponentRanges, isLogarithmic: true }),
    make(textField, 'duration', 'Duration', { placeholder: '3 s', examples: ['3 s', '60 s', '1 h', '30 days'] }),
    make(choiceField, 'parameters', 'Parameter set', menu('parameters')),
    make(choiceField, 'overlay', 'Second set', { choices: keys.get('parameters').choices, none: 'none' }),
  ]);
}

function otherField({ name, title, help, choices }, change) {
  const changed = text => change(name, text);
  return choices.length > 0
    ? choiceField(name, title, changed, { choices, help, none: 'default' })
    : textField(name, title, changed, { help });
}

export function createForm(description, actions) {
  const keys = new Map(description.keys.map(key => [key.name, key]));
  const fields = mainFields(keys, actions.setText);
  const others = description.keys.filter(key => !fields.has(key.name));
  for (const key of others) {
    fields.set(key.name, otherField(key, actions.setText));
  }

  const unknown = segmented(
    'unknown', 'Solve for', { probability: 'Probability', load: 'Resistance', thickness: 'Thickness' }, actions.solveFor);
  const units = segmented('units', 'Units', { si: 'SI', us: 'US' }, actions.setUnits);
  const glass = segmented(
    'glass', 'Glass', { nominal_thickness: 'Nominal', glazing: 'Make-up', thickness: 'Measured' }, actions.setGlass);
  const elements = (...names) => names.map(name => fields.get(name).element);
  const count = html('span', { class: 'soft' });
  const more = html('details', {},
    html('summary', {}, 'Climate, interlayer and more', count), elements(...others.map(key => key.name)));
  const element = html('form', { class: 'card lite-form', 'aria-label': 'The lite', onsubmit: event => event.preventDefault() },
    html('div', { class: 'group switches' }, unknown.element, units.element),
    html('div', { class: 'group' }, elements('long', 'short', 'supports')),
    html('div', { class: 'group' }, glass.element, elements(...glassKeys, 'rcss')),
    html('div', { class: 'group' }, elements('load', 'probability', 'duration')),
    html('div', { class: 'group' }, elements('parameters', 'overlay')),
    more);

  return {
    element,
    labelOf: key => fields.get(key).label,
    show(state) {
      const system = unitsOf(state);
      unknown.show(unknownOf(state));
      units.show(system);
      glass.show(glassOf(state));
      glass.element.hidden = !glassOf(state);
      for (const [key, field] of fields) {
        field.show(state[key] ?? '', system, description.units[system][key]);
        field.element.hidden = [...glassKeys, 'load', 'probability'].includes(key) && !(key in state);
      }

      const changed = others.filter(key => key.name in state).length;
      count.textContent = changed > 0 ? ` (${changed} set)` : '';
    },
    answer({ given, messages }) {
      for (const [key, field] of fields) {
        const own = messages.filter(message => message.field === key);
        field.say(own);
        more.open ||= own.length > 0 && more.contains(field.element);
        if (key in given) {
          field.place(given[key]);
        }
      }
    },
  };
}
