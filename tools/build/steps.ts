import { commandLine } from './cli';
import { glyphs } from './glyphs';
import { phoneScript } from './phone';
import { watchapp } from './wasm';

export const STEPS = [phoneScript, watchapp, glyphs, commandLine];
