const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;
/** Printable ASCII without a backslash. */
const PLAIN = /^[ -[\]-~]*$/;
const BLANK = /^'*\s*$/;
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|\t)/;

/**
 * The text with control characters, line breaks and marks that turn the writing direction spelt out, as
 * `\u001b`. Linear time.
 */
export function terminalSafe(text: string): string {
  return text.replace(UNSAFE, spellOut);
}

/** As `terminalSafe`, but `restoreControls` undoes it exactly. Characters in `kept` stay as they are. */
export function escapeControls(text: string, kept = ''): string {
  if (PLAIN.test(text)) return text;
  return text
    .replace(/\\(?=u[0-9a-f]{4})/g, spellOut)
    .replace(UNSAFE, (character) => (kept.includes(character) ? character : spellOut(character)));
}

export function restoreControls(text: string): string {
  return text.replace(/\\u([0-9a-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** A leading apostrophe keeps a spreadsheet from running a cell of a CSV file. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function restoreFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

/** A leading apostrophe tells a blank name from an empty cell. */
export function guardBlank(name: string): string {
  return BLANK.test(name) ? `'${name}` : name;
}

export function restoreBlank(text: string): string {
  return text.startsWith("'") && BLANK.test(text) ? text.slice(1) : text;
}

export function hexCode(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, '0');
}

export function spellOut(character: string): string {
  return `\\u${hexCode(character)}`;
}
