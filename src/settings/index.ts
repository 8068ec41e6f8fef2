import style from 'virtual:style';
import type { PageData } from '../pkjs/settings/page-data';
import { App } from './app/app';
import { addToClay, type ClayPage } from './app/component';
import { addTile } from './components/add/add-tile';
import { curlForm } from './components/add/curl-form';
import { favourites } from './components/add/favourites';
import { hubForm } from './components/add/hub-form';
import { presetForm } from './components/add/preset-form';
import { debugLog } from './components/document/debug-log';
import { exportView } from './components/document/export';
import { jsonManager } from './components/document/json-manager';
import { options } from './components/document/options';
import { appBar } from './components/shell/app-bar';
import { tabBar } from './components/shell/tab-bar';
import { toast } from './components/shell/toast';
import { buttonEditor } from './components/tiles/button-editor';
import { colorPicker } from './components/tiles/color-picker';
import { iconPicker } from './components/tiles/icon-picker';
import { replyPicker } from './components/tiles/reply-picker';
import { tileEditor } from './components/tiles/tile-editor';
import { tileList } from './components/tiles/tile-list';
import { h } from './ui/dom';

/** Set by boot.ts. */
declare const tesseraData: PageData;

const SCREENS = [
  tileList,
  tileEditor,
  buttonEditor,
  colorPicker,
  iconPicker,
  addTile,
  presetForm,
  curlForm,
  hubForm,
  favourites,
  replyPicker,
  options,
  jsonManager,
  exportView,
  debugLog,
];

/** Clay's custom function calls this before it builds the page. */
function startTessera(clay: ClayPage): void {
  const app = new App(tesseraData);
  document.head.append(h('style', {}, style));
  for (const component of [appBar, ...SCREENS, toast, tabBar]) addToClay(clay, app, component);
  clay.on('AFTER_BUILD', () => app.redraw());

  // A keyboard's Go key submits Clay's form, which would close the page without its document.
  const ignore = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('submit', ignore, true);
}

Object.assign(window, { startTessera });
