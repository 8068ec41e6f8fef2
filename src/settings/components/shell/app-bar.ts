import { mdiArrowLeft, mdiRedo, mdiUndo } from '@mdi/js';
import { catchBackButton } from '../../app/back-button';
import type { Component } from '../../app/component';
import type { Route } from '../../app/route';
import { save } from '../../app/save';
import { fill, h } from '../../ui/dom';
import { button, iconButton } from '../../ui/parts';

const LAST_CALL = 'Not saved yet. Back again discards your changes.';
/** The phone app closes this page when the watchapp exits or Bluetooth drops. */
const STAY = 'Edits are lost if the watchapp closes or disconnects.';

export const appBar: Component = {
  name: 'app-bar',
  template: '<header class="app-bar"></header>',
  mount(app, element) {
    const back = iconButton('Back', mdiArrowLeft, () => app.back());
    const title = h('h1', { tabindex: -1 });
    const undo = iconButton('Undo', mdiUndo, () => app.travel('undo'));
    const redo = iconButton('Redo', mdiRedo, () => app.travel('redo'));
    const caution = h('p', { class: 'caution' }, STAY);
    fill(
      element,
      back,
      title,
      undo,
      redo,
      button('Save', () => save(app), 'primary'),
      caution,
    );

    const armBackButton = catchBackButton(() => {
      if (app.trail.length > 1) app.back();
      else if (app.isEdited) app.say(LAST_CALL);
    });
    let shown: Route | undefined;
    app.afterRedraw(() => {
      back.hidden = app.trail.length === 1;
      const warnedAt = app.message?.text === LAST_CALL && app.draft.version;
      title.textContent = app.title;
      // Tells a screen reader that the screen has changed.
      if (shown && shown !== app.route && !document.activeElement?.closest('form')) title.focus();
      shown = app.route;
      app.whileShown(() => {
        if (!back.hidden || (app.isEdited && app.draft.version !== warnedAt)) armBackButton();
        caution.hidden = !app.isEdited && !app.unsaved;
        undo.disabled = !app.history.canUndo;
        redo.hidden = !app.history.canRedo;
      });
    });
  },
};
