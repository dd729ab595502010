// The kinds of field. Each has an `element`, and `show(text, …)`, which leaves alone what is being typed.
import { html } from '../shared/dom.js';

const bareNumber = /^[-+]?(\d[\d ./]*|\.\d+)(e[-+]?\d+)?$/i;

function messageElement(message) {
  const kind = message.is_fault ? 'error' : 'notice';
  return html('p', { class: kind }, html('span', { class: 'unseen' }, message.is_fault ? 'Error: ' : 'Warning: '), message.text);
}

/** Replaces the messages in a live region only if they differ, so that they are read out once. */
export function showMessages(region, messages) {
  const said = JSON.stringify(messages);
  if (region.dataset.said !== said) {
    region.dataset.said = said;
    region.replaceChildren(...messages.map(messageElement));
  }
}

function field(key, label, control, { beside, below, isWide } = {}) {
  const messages = html('div', { id: `lite-${key}-messages`, class: 'messages', 'aria-live': 'polite' });
  control.id = `lite-${key}`;
  control.setAttribute('aria-describedby', [beside?.id, below?.id, messages.id].filter(Boolean).join(' '));
  return {
    label,
    element: html('div', { class: isWide ? 'field wide' : 'field' },
      html('label', { for: control.id }, label), html('div', { class: 'entry' }, control, beside), below, messages),
    say(list) {
      control.ariaInvalid = list.some(message => message.is_fault) ? 'true' : null;
      showMessages(messages, list);
    },
  };
}

function textBox(attributes) {
  return html('input', { type: 'text', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', ...attributes });
}

function hint(key, help) {
  return help ? html('p', { id: `lite-${key}-hint`, class: 'hint' }, help) : undefined;
}

export function textField(key, label, change, { help, placeholder, examples } = {}) {
  const list = examples && html('datalist', { id: `lite-${key}-list` }, examples.map(value => html('option', { value })));
  const box = textBox({ placeholder, list: list?.id, oninput: () => change(box.value.trim()) });
  const made = field(key, label, box, { below: hint(key, help) });
  made.element.append(list ?? '');
  return {
    ...made,
    show(text) {
      if (box.value.trim() !== text) {
        box.value = text;
      }
    },
  };
}

/** Text that may take several lines to show, with a menu of examples to start from. */
export function longTextField(key, label, change, examples) {
  const text = () => box.value.replaceAll('\n', ' ').trim();
  const box = html('textarea', { rows: 2, autocapitalize: 'off', spellcheck: 'false', oninput: () => change(text()) });
  const menu = html('select', { 'aria-label': 'Examples of layers', onchange: () => menu.value && change(menu.value) },
    html('option', { value: '' }, 'Examples…'), examples.map(example => html('option', {}, example)));
  return {
    ...field(key, label, box, { below: menu, isWide: true }),
    show(shown) {
      menu.value = examples.includes(shown) ? shown : '';
      if (text() !== shown) {
        box.value = shown;
      }
    },
  };
}

/** `usual` is what an absent key stands for. A value from the address that is not among the choices is shown as it is. */
export function choiceField(key, label, change, { choices, usual, none, help, isWide }) {
  const stray = html('option', { hidden: true });
  const options = choices.map(({ value, label }) => html('option', { value }, label));
  const menu = html('select', { onchange: () => change(menu.value) },
    none && html('option', { value: '' }, none), options, stray);
  return {
    ...field(key, label, menu, { below: hint(key, help), isWide }),
    show(text) {
      stray.textContent = text;
      menu.value = text || usual || '';
    },
  };
}

/**
 * A number takes the unit beside it, unless it is typed with its own. `ranges` has a slider's
 * [least, most, step] for each system; on a logarithmic one these are exponents.
 */
export function numberField(key, label, change, { ranges, isLogarithmic, placeholder, help } = {}) {
  let symbol = '';
  const unit = html('span', { id: `lite-${key}-unit`, class: 'unit' });
  const withUnit = text => (symbol && bareNumber.test(text) ? `${text} ${symbol}` : text);
  const box = textBox({ placeholder, oninput: () => change(withUnit(box.value.trim())) });
  const slider = ranges && html('input', { type: 'range', 'aria-label': `${label}, slider`, oninput: slide });

  function slide() {
    const value = isLogarithmic ? Number((10 ** slider.valueAsNumber).toPrecision(2)) : slider.valueAsNumber;
    change(withUnit(String(value)));
  }

  return {
    ...field(key, label, box, { beside: unit, below: slider ?? hint(key, help) }),
    show(text, system, ownSymbol = '') {
      if (withUnit(box.value.trim()) !== text || symbol !== ownSymbol) {
        const number = text.slice(0, -` ${ownSymbol}`.length);
        box.value = text === `${number} ${ownSymbol}` && bareNumber.test(number) ? number : text;
      }

      symbol = ownSymbol;
      unit.textContent = text === '' || box.value.trim() !== text ? symbol : '';
      if (slider) {
        [slider.min, slider.max, slider.step] = ranges[system];
        slider.ariaValueText = text;
      }
    },
    place(value) {
      if (slider && document.activeElement !== slider) {
        slider.value = isLogarithmic ? Math.log10(value) : value;
      }
    },
  };
}

export function segmented(name, legend, labels, change) {
  const buttons = Object.keys(labels).map(value => html('input', { type: 'radio', name, value, onchange: () => change(value) }));
  return {
    element: html('fieldset', { class: 'segmented' },
      html('legend', {}, legend),
      html('div', {}, buttons.map(button => html('label', {}, button, html('span', {}, labels[button.value]))))),
    show(chosen) {
      for (const button of buttons) {
        button.checked = button.value === chosen;
      }
    },
  };
}
