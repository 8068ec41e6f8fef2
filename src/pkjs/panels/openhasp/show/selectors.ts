// The objects that offer a choice.
import type { ElementOf, Look } from '../../model/elements';
import { valueOf } from '../tree/objects';
import { CHANNELS, hsvOf } from '../tree/picker';
import { PART, STATE } from '../tree/styles';
import { choicesOf, tabsOf, valOf } from '../tree/value';
import type { Presenter, StyledObject } from './presenter';
import { glyphRuns, withoutGlyphs } from './text';

const BARS = ['none', 'top', 'bottom', 'left', 'right'] as const;
const LINE_SPACING = 1.6;
const TAB_BAR_LINES = 2.5;

function chosen({ object }: StyledObject): { options: string[]; selected: number } {
  return {
    options: (choicesOf(object) ?? []).map(withoutGlyphs),
    selected: object.draft ?? valOf(object),
  };
}

function keyLooks({ look, state }: StyledObject): { itemLook: Look; onItemLook: Look } {
  return {
    itemLook: look(PART.items + state),
    onItemLook: look(PART.items + state + STATE.checked),
  };
}

export const roller: Presenter = (styled) => {
  const { box, number, look, object } = styled;
  const rows = Math.round(Math.max(1, number('rows')) * LINE_SPACING * (look().fontSize ?? 0));
  return {
    kind: 'roller',
    ...chosen(styled),
    box: { ...box, h: 'rows' in object.values ? rows : box.h || rows },
    selectedLook: look(PART.selected + styled.state),
    wraps: !!number('mode'),
  };
};

/** What the method `open` shows: the options, in place of the page. */
const openList: Presenter = ({ object, look }) => ({
  kind: 'message',
  key: `list:${object.serial}`,
  runs: [],
  buttons: (choicesOf(object) ?? []).map((option) => glyphRuns(option)),
  itemLook: look(),
});

export const dropdown: Presenter = (styled) =>
  (styled.object.values.open ? openList : closedList)(styled);

const closedList: Presenter = (styled) => ({
  kind: 'dropdown',
  ...chosen(styled),
  text: styled.number('show_selected')
    ? undefined
    : withoutGlyphs(styled.text('text')) || undefined,
});

export const btnmatrix: Presenter = (styled) => {
  const { object } = styled;
  const rows: ElementOf<'matrix'>['rows'] = [[]];
  const checked = ((object.values.toggle || object.values.one_check) && object.checked) || [];
  let index = 0;
  for (const label of valueOf(object, 'options') as string[]) {
    if (label === '\n') rows.push([]);
    else rows[rows.length - 1].push({ runs: styled.runs(label), on: !!checked[index++] });
  }
  return { kind: 'matrix', ...keyLooks(styled), rows: rows.filter((row) => row.length) };
};

export const msgbox: Presenter = (styled) => {
  const buttons = choicesOf(styled.object) ?? [];
  return {
    kind: 'message',
    ...keyLooks(styled),
    runs: styled.runs(styled.text('text')),
    // It covers the page, so it must have a way out.
    buttons: (buttons.length ? buttons : ['OK']).map(styled.runs),
  };
};

export const tabview: Presenter = (styled) => {
  const { object, box } = styled;
  const looks = keyLooks(styled);
  const bar = BARS[styled.number('btn_pos')] ?? 'top';
  const thickness =
    bar === 'top' || bar === 'bottom' ? TAB_BAR_LINES * (looks.itemLook.fontSize ?? 0) : 0;
  const names = choicesOf(object) ?? [];
  const tabs = tabsOf(object).map((tab, place) => ({
    runs: glyphRuns(names[place]),
    children: styled.elementsIn(tab, { ...box, h: box.h - thickness }),
  }));
  return { kind: 'tabs', ...looks, tabs, selected: Math.max(0, valOf(object)), bar };
};

export const cpicker: Presenter = ({ object, text, number }) => {
  const channel = CHANNELS.indexOf(text('mode'));
  return { kind: 'colorPicker', hsv: hsvOf(object), channel, cycles: !number('mode_fixed') };
};
