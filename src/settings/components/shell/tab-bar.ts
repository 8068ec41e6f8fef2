import { mdiCodeJson, mdiTextBoxOutline, mdiTune, mdiViewGridOutline } from '@mdi/js';
import type { Component } from '../../app/component';
import { fill, glyph } from '../../ui/dom';
import { pressable } from '../../ui/parts';

const TABS = [
  ['tiles', 'Tiles', mdiViewGridOutline],
  ['options', 'Options', mdiTune],
  ['json', 'JSON', mdiCodeJson],
  ['log', 'Log', mdiTextBoxOutline],
] as const;

export const tabBar: Component = {
  name: 'tab-bar',
  template: '<nav class="tab-bar" aria-label="Sections"></nav>',
  mount(app, element) {
    const tabs = TABS.map(([screen, label, icon]) => {
      const tab = pressable(() => app.go([{ screen }]), {}, glyph(icon), label);
      app.onRedraw(() => {
        if (app.trail[0].screen === screen) tab.setAttribute('aria-current', 'page');
        else tab.removeAttribute('aria-current');
      });
      return tab;
    });
    fill(element, tabs);
  },
};
