import type { Component } from '../../app/component';
import { fill, h } from '../../ui/dom';
import { button } from '../../ui/parts';

const SHOWN_MS = 6000;

export const toast: Component = {
  name: 'toast',
  template: '<div class="toast" role="status"></div>',
  mount(app, element) {
    let timer: number | undefined;
    app.onRedraw(() => {
      const { message } = app;
      clearTimeout(timer);
      fill(
        element,
        message && [
          h('span', {}, message.text),
          message.undoable && button('Undo that', () => app.travel('undo')),
        ],
      );
      timer = setTimeout(() => fill(element), SHOWN_MS);
    });
  },
};
