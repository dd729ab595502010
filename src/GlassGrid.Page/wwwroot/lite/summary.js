// The answer in numbers.
import { html } from '../shared/dom.js';
import { showMessages } from './fields.js';
import { digits, oneIn } from './numbers.js';

function answerElement({ parameters, solved }, index, all) {
  const ratio = solved.value / all[0].solved.value;
  const comparison = index > 0 && Number.isFinite(ratio) ? `${digits(ratio)} × the first` : '';
  const aside = comparison || (solved.unit ? '' : oneIn(solved.value));
  return html('div', { class: `answer set-${index}` },
    html('p', { class: 'soft' }, index === 0 || solved.label !== all[0].solved.label ? solved.label : 'With the second set'),
    html('p', { class: 'figure' },
      html('span', { id: `lite-answer-${index}` }, digits(solved.value, solved.unit ? 4 : 3)),
      html('small', {}, ` ${solved.unit}`)),
    html('p', { class: 'soft' }, html('span', { class: 'swatch' }), [parameters, aside].filter(Boolean).join(' · ')));
}

function factElement({ label, value, unit }) {
  return html('div', {}, html('dt', {}, label), html('dd', {}, digits(value), html('small', {}, ` ${unit}`)));
}

export function createSummary(labelOf) {
  const answers = html('div', { class: 'answers', role: 'status' });
  const facts = html('dl', { class: 'facts' });
  const remarks = html('div', { class: 'messages', 'aria-live': 'polite' });

  /** A field may be out of sight, and a number must not be read without its warning. */
  function pointers(messages) {
    return [true, false].flatMap(isFault => {
      const fields = messages.filter(message => message.field && message.is_fault === isFault).map(message => message.field);
      const labels = [...new Set(fields)].map(field => `“${labelOf(field)}”`).join(' and ');
      return labels ? [{ text: `See the ${isFault ? 'error' : 'warning'} beside ${labels}.`, is_fault: isFault }] : [];
    });
  }

  return {
    element: html('section', { class: 'card summary', 'aria-label': 'The answer' }, answers, facts, remarks),
    draw(view) {
      const none = html('div', { class: 'answer' }, html('p', { class: 'figure soft' }, 'No result'));
      answers.replaceChildren(...(view.answers.length > 0 ? view.answers.map(answerElement) : [none]));
      facts.replaceChildren(...view.facts.map(factElement));
      showMessages(remarks, [...view.messages.filter(message => !message.field), ...pointers(view.messages)]);
    },
  };
}
