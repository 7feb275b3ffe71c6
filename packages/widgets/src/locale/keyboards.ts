/** An on-screen keyboard. Each page is three rows, with a key for each character. Shift gives capitals. */
export interface KeyboardLayout {
  /** One page or more, such as two alphabets. A key leads from each to the next. */
  readonly letters: readonly (readonly string[])[];
  readonly symbols: readonly string[];
}

/** The built-in keyboard layouts. */
export type KeyboardName = 'qwerty' | 'qwertz' | 'azerty' | 'greek' | 'cyrillic' | 'arabic' | 'persian' | 'hebrew';

const symbols: readonly string[] = ['1234567890', '-/:;()&@"_', ".,?!'+=#%"];
const LATIN: readonly string[] = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

/** The built-in keyboard layouts. A locale picks one by its language. */
export const keyboards: Readonly<Record<KeyboardName, KeyboardLayout>> = {
  qwerty: { letters: [LATIN], symbols },
  qwertz: { letters: [['qwertzuiopü', 'asdfghjklöä', 'yxcvbnmß']], symbols },
  azerty: {
    letters: [
      ['azertyuiop', 'qsdfghjklm', 'wxcvbnéèà'],
      ['àâæçéèêë', 'îïôœùûüÿ', "'-«»"],
    ],
    symbols,
  },
  greek: { letters: [['ςερτυθιοπάέ', 'ασδφγηξκλήί', 'ζχψωβνμόύώ'], LATIN], symbols },
  cyrillic: { letters: [['йцукенгшщзхъ', 'фывапролджэё', 'ячсмитьбю'], LATIN], symbols },
  // A row's first character is its leftmost key, however an editor shows the string.
  arabic: { letters: [['ضصثقفغعهخحجد', 'شسيبلاتنمكطذ', 'ئءؤرىةوزظ'], ['أإآ', '،؛؟', '«»ـ'], LATIN], symbols },
  persian: { letters: [['ضصثقفغعهخحجچ', 'شسیبلاتنمکگآ', 'ظطزرذدپوژ'], ['ئءؤأ', '،؛؟', '«»ـ'], LATIN], symbols },
  hebrew: { letters: [['׳״קראטוןםפ', 'שדגכעיחלךף', 'זסבהנמצתץ'], LATIN], symbols },
};

export const KEYBOARD_OF_LANGUAGE: Readonly<Record<string, KeyboardName>> = {
  de: 'qwertz',
  fr: 'azerty',
  el: 'greek',
  ru: 'cyrillic',
  ar: 'arabic',
  fa: 'persian',
  he: 'hebrew',
};
