// How far each character advances the pen in the watch's system fonts, measured from the firmware.
import { FONTS, type FontName } from './fonts';

/** The characters above U+017F that some font has. */
const EXTRAS = 'ƒǼǽǾǿȘșȚțˆˇ˘˙˚˛˜˝Ωπ–—‘’‚“”„†‡•…‰‹›⁄€™\u2126∂∆∏∑−√∞∫≈≠≤≥▯◊ﬁﬂ';
const MISSING_BOX = 0x25af;
const WIDTH_ZERO = 40;

/**
 * One character per glyph, whose code is WIDTH_ZERO plus the width, or `!` where there is none:
 * U+0020 to U+007E, then U+00A0 to U+017F, then EXTRAS.
 */
const WIDTHS: Record<FontName, string> = {
  tiny:
    '*+-.-0/+,+-,+,*-,,,,,,,,,,*+,,,-0....--..+,.-/.....-,../..-,-+,++-----,--++-+/----,,,--/' +
    ',-,,+,-*+--.-+-,0,.,!0,,,,++-.*++,.00/-......0.----++++.......,.....-.-------/-----++++-' +
    '------,--------!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!+!!!!!!!!!!!!!!!-+!!!!!!' +
    '!!!!!!!!!0/!!!!!!!!!!!!-,!!!!!!!!!!!!!!!!!!!!!!-!!!!-,!,!!!!!!!!,,-*,,--.-,.,++.--,,,.2+' +
    '+-./-,--,,..*-,,,-.--',
  small:
    '++-//30+--//+-+...........++./.-2////.-//+,.-1//////-//3//.,.,/.-.....,..++.+1....,.,./1' +
    './-,+,/++.../+.-4.0/!1,./---.0+*-.0222-//////1/....++++///////!///////.......1.....++++.' +
    '....../....././/./././././././1/..........././././././.++++++++++/.,+...-+-+-.---+/././.' +
    '././././.21/,/,/,/./././.-,-.-,/./././././.31///.-.-.-,,11/./.-,+-,+.,--!./4+++-----.16-' +
    '-./3/./0.-13+0/////..',
  smallBold:
    '+,/1041,../0+-,/..........,,-0-/20000//00,.0/2000000000400/-/-/0-/////.//,+/,2////././02' +
    '/0.-,.0+,//00,./4///!2..0.--/0,,-//232/00000020////,,,+0000000!00000000//////2/////,,,+/' +
    '////////////0/00/0/0/0/0/0/0/020///////////0/0/0/0/0/0/,,,,,,+,,,1/.+0///,/,////0+0/0/0/' +
    '/0/0/0/0/320.0.0.0/0/0/0/0.010.0/0/0/0/0/0/42000/././...220/0/0....,.-./!/15+++...../27,' +
    ',/02/./0.,22+/////011',
  medium:
    '++-//41+--/1+.+///////////++/1//31000//00+-/.3000000/01301/-/-//-/////,//++.+3////-.-//3' +
    '//..+./++///1+/.5/0/!3//1..-/0++-/0333/11111130////++++0000000!0000010///////3/////++++/' +
    '//////1////////1/1/1/0/0/0/0/010///////////0/0/0/0/0/0/++++++++++0.-+/...+.+.-.,.+0/0/0/' +
    '/0/0/0/0/430-0-0-0.0.0.0./-///-0/0/0/0/0/0/331/1/././.,,330/0./-///,..//!026+++---///19-' +
    '-/030/11/.33+110011//',
  mediumBold:
    ',,/1162,..02,/,00000000000,,0200411110011,/0041111110114120-0-01.00000.00,+/,40000./.004' +
    '00/.,./,,01/2,005010!3//2//.00,+.014440111111410000-,.,2111111!11111211000/00400000,,,+0' +
    '/000/02000000001010101010101013100000000000101/10101010,+-+,+,+,,2/0,0//0,0+0/0/1-101010' +
    '010101010541.1.1/1/1/1/1/0.000.1/1010101010442020/0/0/..44101/0.00/,./00!137,,,///00/4;.' +
    '.01310220/44,22111211',
  large:
    ',+.3162+..33,.,11111111111,,030/70111//11+-0/3111111/1031//.0./1-00000-00++0+50000./-0/3' +
    '////+/1,+010/+//8022!6/13//-03,-/02666/00000031////++++1111111!11111/11000000500000++++1' +
    '000000300000/0/000000101010101210/0/0/0/0/0101010101010++++++++++0.-+000/+/+/-/./+101010' +
    '010101010551.1.1.1/1/1/1./-///-10101010101033/////////--35101//-../+.-/.!139,,,000///6<.' +
    '.0231101/.77+33223300',
  largeBold:
    ',,04293,//22,.,12222222222,,1210822221122,/0142212222224111.1./2.11111/11,,0,61111.//114' +
    '110/,/1,,1221,0/8132!601200.14,.0137770222222621110-,-,3222222!22222113111111611111,,.,2' +
    '1111112111111112121212121212123211101111111212121212121,,,,,,--,,20/,0001,1,1.1.2-212121' +
    '121212121762.2.2.2/2/2/2/2/122/21212121212144111101000//66212/2/../+.-//!23:,,,00011/6@/' +
    '/13322120.77,22223333',
  titleBold:
    '--264<6-0045-0-23333333333--1523;54442244-0328443444345<442/2/24033333033--3-93333021338' +
    '2322.14--3445-32<344!622511036-.134<<<2555555942221--/-4444444!44444434333333933333--/-3' +
    '3333335333333335353534343434346432313232323434443434343------//--421-3332-2-101041434343' +
    '3434343439940404042424242303431434343434343<84342222220099434231222.4/23!58@---1112217D/' +
    '/263534517;<-55446555',
  huge:
    '34<CAJC2998A272<E8@@C@B@@B22AAA=OGDEGBBGF4>E@JGJBJDAAFFUEDD:<:;?;?B>B@6B@33?3N@BBB8;7@?J' +
    '??>;5;;34>A!!!!!I!A!!5!:!!!!!!!!!!AIIL=!G!G!!!E!B!!!4!!!G!J!!!!!!F!!!!!??!!??!>@@!!33!!!' +
    '@BB!!B!!@@!@?!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!' +
    '!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!!I!!' +
    '!!!!!!!!!!!!!!!!!;',
};

/** Emoji come from fonts of their own, and nearly all are this wide. */
const EMOJI_WIDTHS: Record<FontName, number> = {
  tiny: 0,
  small: 13,
  smallBold: 13,
  medium: 17,
  mediumBold: 17,
  large: 22,
  largeBold: 22,
  titleBold: 25,
  huge: 25,
};
const EMOJI_SYMBOLS =
  /[\u2192\u231a\u231b\u2328\u23cf\u23e9-\u23f3\u23f8-\u23fa\u25aa\u25ab\u25b6\u25ba\u25c0\u25fb-\u25fe\u2600-\u2605\u260e\u2611\u2614\u2615\u2618\u261d\u2620\u2622\u2623\u2626\u262a\u262e\u262f\u2638-\u263a\u2640\u2642\u2648-\u2653\u265f\u2660\u2663\u2665\u2666\u2668\u267b\u267e\u267f\u2692-\u2697\u2699\u269b\u269c\u26a0\u26a1\u26a7\u26aa\u26ab\u26b0\u26b1\u26bd\u26be\u26c4\u26c5\u26c8\u26ce\u26cf\u26d1\u26d3\u26d4\u26e9\u26ea\u26f0-\u26f5\u26f7-\u26fa\u26fd\u2702\u2705\u2708-\u270d\u270f\u2712\u2714\u2716\u271d\u2721\u2728\u2733\u2734\u2744\u2747\u274c\u274e\u2753-\u2755\u2757\u2763\u2764\u2795-\u2797\u27a1\u27b0\u27bf\u2b05-\u2b07\u2b1b\u2b1c\u2b50\u2b55]/;

export function isEmoji(codePoint: number): boolean {
  if (codePoint > 0xffff) return codePoint >= 0x1f300 && codePoint <= 0x1faff;
  return EMOJI_SYMBOLS.test(String.fromCharCode(codePoint));
}

/** Control characters, joiners, direction marks, variation selectors and skin tones. */
function isInvisible(codePoint: number): boolean {
  const within = (first: number, last: number): boolean => codePoint >= first && codePoint <= last;
  return (
    within(0, 0x1f) ||
    within(0x7f, 0x9f) ||
    within(0x200b, 0x200f) ||
    within(0x202a, 0x202e) ||
    within(0x2060, 0x206f) ||
    within(0xfe0e, 0xfe0f) ||
    codePoint === 0xfeff ||
    within(0x1f3fb, 0x1f3ff)
  );
}

function placeOf(codePoint: number): number {
  if (codePoint < 0x180) return codePoint - (codePoint < 0x7f ? 0x20 : 0x41);
  const extra = codePoint > 0xffff ? -1 : EXTRAS.indexOf(String.fromCharCode(codePoint));
  return extra < 0 ? -1 : placeOf(0x17f) + 1 + extra;
}

function ownWidth(codePoint: number, font: FontName): number | undefined {
  if (isInvisible(codePoint)) return 0;
  const width = WIDTHS[font].charCodeAt(placeOf(codePoint)) - WIDTH_ZERO;
  if (width >= 0) return width;
  return (isEmoji(codePoint) && EMOJI_WIDTHS[font]) || undefined;
}

/** False where a watch without a language pack draws a box. */
export function hasGlyph(codePoint: number, font: FontName): boolean {
  return ownWidth(codePoint, font) !== undefined;
}

/** Chinese, Japanese and Korean characters, which fill a square and need no space to break at. */
export const SQUARE_SCRIPTS = /[\u1100-\u11ff\u2e80-\u9fff\uac00-\ud7af\uf900-\ufaff\uff00-\uff60]/;
/** Cyrillic and Greek letters that are as wide as an m. */
const WIDE_LETTERS = /[ДЖМФШЩЪЫЮЉЊжмфшщыюљњΜΦΨΩφψω]/;

/** A language pack brings fonts of its own, so this errs on the wide side. */
function packWidth(codePoint: number, font: FontName): number {
  const character = codePoint > 0xffff ? '' : String.fromCharCode(codePoint);
  if (SQUARE_SCRIPTS.test(character)) return Math.round(FONTS[font].lineHeight * 0.9);
  return WIDE_LETTERS.test(character) ? builtInWidth('m', font) : 0;
}

/** The pixels that `text` takes on one line, on a watch with or without a language pack. */
export function textWidth(text: string, font: FontName): number {
  return widthOf(text, font, packWidth);
}

/** The same on a watch that has none, and so draws a box for each letter of another script. */
export function builtInWidth(text: string, font: FontName): number {
  return widthOf(text, font, () => 0);
}

function widthOf(text: string, font: FontName, otherWidth: typeof packWidth): number {
  let width = 0;
  for (let i = 0; i < text.length; i++) {
    let codePoint = text.charCodeAt(i);
    if ((codePoint & 0xfc00) === 0xd800 && (text.charCodeAt(i + 1) & 0xfc00) === 0xdc00) {
      codePoint = 0x10000 + ((codePoint & 0x3ff) << 10) + (text.charCodeAt(++i) & 0x3ff);
    }
    width +=
      ownWidth(codePoint, font) ??
      Math.max(ownWidth(MISSING_BOX, font) ?? 0, otherWidth(codePoint, font));
  }
  return width;
}
