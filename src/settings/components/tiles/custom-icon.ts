import { sha1 } from 'js-sha1';
import { customIconUrl } from '../../../pkjs/icons/keys';
import type { Binding } from '../../form/binding';
import { setAt } from '../../model/tree';
import { reveal } from '../../ui/dom';
import { labelled, textControl } from '../../ui/inputs';
import { button, card, errorLine, fold } from '../../ui/parts';

/** Adds a picture to the document's `icons` under Stateful's key for it, and puts it in `binding`. */
export function customIconForm(binding: Binding): HTMLElement {
  const error = errorLine('Must start with http://, https:// or data:', 'alert');
  const label = 'PNG URL or data URI';
  const box = textControl({ label, mode: 'url', oninput: () => (error.hidden = true) });
  const use = (): void => {
    const url = box.value.trim();
    error.hidden = customIconUrl(url) !== undefined;
    if (!error.hidden) return reveal(box);
    const key = sha1(url).slice(0, 8);
    binding.app.edit((tree) => {
      setAt(tree, ['icons', key], url);
      setAt(tree, binding.path, key);
    });
    binding.app.back();
  };
  binding.app.unsaved = { isPending: () => box.value.trim() !== '', apply: use };
  const field = labelled(label, [box, error], 'The phone scales it for your watch after you save.');
  field.append(button('Use this picture', use));
  return card(fold('custom', 'Your own icon', false, field));
}
