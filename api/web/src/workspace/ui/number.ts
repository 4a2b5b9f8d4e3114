// Numbers as people type them.

/** The number with a decimal point, or why the text is none. */
export type Typed = { value: string } | { problem: string };

export const commaLocale = (1.5).toLocaleString().includes(",");

/** Reads 589,8 and 1 200.5 alike. It never guesses whether a lone separator before three digits marks thousands. */
export function readNumber(typed: string, decimalComma = commaLocale): Typed {
  const text = typed.trim();
  if (!text) return { value: "" };
  const doubtful = /^(-?[1-9]\d{0,2})([.,])(\d{3})$/.exec(text);
  if (doubtful && (doubtful[2] === "," || decimalComma)) {
    return { problem: `${text} has two meanings. Type ${doubtful[1]}${doubtful[3]} for the large number, or ${text}0 for the small one.` };
  }
  const plain = /^(-?\d*)(?:[.,](\d*))?$/.exec(text);
  if (plain && /\d/.test(text)) return { value: join(plain[1], plain[2]) };
  const grouped = /^(-?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(text);
  if (grouped) return { value: join(grouped[1].replace(/[^-\d]/g, ""), grouped[3]) };
  return { problem: `${text} is not a number.` };
}

function join(whole: string, fraction = ""): string {
  const digits = fraction.replace(/0+$/, "");
  return (/\d/.test(whole) ? whole : `${whole}0`) + (digits && `.${digits}`);
}
